# Hoja de respuestas: Pórtico traslacional
# Escribe cada resultado tras sus dos puntos, con tres cifras por lo menos, y deja en blanco lo que no hayas
# hecho. Valen la coma decimal, las fracciones y las unidades: -12,5   35/3   21,3 mm.
# Para corregirla:  pasoapaso corregir ESTE_FICHERO
hoja: 1
ejercicio: "../exercises/portico-traslacional.yaml"
metodo: cross

# 1. Rigideces de las barras. El momento que hace girar un radián cada extremo.
rigideces:
  K_a2: 1e+04              # barra a, en B (kN·m)
  K_b1: 6667              # barra b, en B (kN·m)
  K_b2: 6667              # barra b, en C (kN·m)
  K_c2: 7500              # barra c, en C (kN·m)

# 2. Coeficientes de reparto.
reparto:
  c_a2: 0,6              # barra a, en B
  c_b1: 0,4              # barra b, en B
  c_b2: 0,471              # barra b, en C
  c_c2: 0,529              # barra c, en C

# 3. Coeficientes de transmisión.
transmision:
  t_a2: 0,5              # barra a, de B a A
  t_b1: 0,5              # barra b, de B a C
  t_b2: 0,5              # barra b, de C a B
  t_c2: 0              # barra c, de C a D

# 4. Momentos de empotramiento perfecto. Sobre la barra, positivos en sentido antihorario.
empotramiento:
  M_b1: 120              # barra b, en B (kN·m)
  M_b2: -120              # barra b, en C (kN·m)

# 5. Liberación 1: nudo B.
liberacion 1:
  Desequilibrio_B: 120              # nudo B (kN·m)
  Reparto_a2: -72                   # barra a, en B (kN·m)
  Reparto_b1: -64                   # barra b, en B (kN·m)
  Transmisión_a1: -36               # barra a, en A (kN·m)
  Transmisión_b2: -32               # barra b, en C (kN·m)

# 6. Liberación 2: nudo C.
liberacion 2:
  Desequilibrio_C: -152              # nudo C (kN·m)
  Reparto_b2: 71,59                   # barra b, en C (kN·m)
  Reparto_c2: 80,41                   # barra c, en C (kN·m)
  Transmisión_b1: 35,8               # barra b, en B (kN·m)
  Transmisión_c1: 0               # barra c, en D (kN·m)

# 7. Liberación 3: nudo B.
liberacion 3:
  Desequilibrio_B: 19,8              # nudo B (kN·m)
  Reparto_a2: -11,88                   # barra a, en B (kN·m)
  Reparto_b1: -7,92                   # barra b, en B (kN·m)
  Transmisión_a1: -5,94               # barra a, en A (kN·m)
  Transmisión_b2: -3,96               # barra b, en C (kN·m)

# 8. Momentos con la traslación impedida. Libera los nudos, en el orden que quieras, hasta que ningún
# desequilibrio llegue a 1 kN·m.
impedida:
  M_a1: -42,23              # barra a, en A (kN·m)
  M_a2: -84,46              # barra a, en B (kN·m)
  M_b1: 84,46              # barra b, en B (kN·m)
  M_b2: -80,1              # barra b, en C (kN·m)
  M_c1: 0              # barra c, en D (kN·m)
  M_c2: 79,8              # barra c, en C (kN·m)

# 9. Fuerzas de fijación con la traslación impedida. Lo que ha de empujar cada apoyo ficticio para que su nudo
# no se mueva.
fijacion 0:
  R_1: -26,72              # en B, hacia la derecha (kN)

# 10. Traslación 1: momentos de empotramiento. Desplaza el nudo B hacia la derecha lo justo para que el
# momento de empotramiento de la barra a, en A, valga 100 kN·m.
traslacion 1:
  M_a1: 100              # barra a, en A (kN·m)
  M_a2: 100              # barra a, en B (kN·m)
  M_c2: 50              # barra c, en C (kN·m)

# 11. Traslación 1: momentos repartidos. Libera los nudos, en el orden que quieras, hasta que ningún
# desequilibrio llegue a 1 kN·m.
repartidos 1:
  M_a1: 72,1              # barra a, en A (kN·m)
  M_a2: 44,2              # barra a, en B (kN·m)
  M_b1: -44,6              # barra b, en B (kN·m)
  M_b2: -33,4              # barra b, en C (kN·m)
  M_c2: 33,4              # barra c, en C (kN·m)

# 12. Fuerzas de fijación en la traslación 1. Lo que ha de empujar cada apoyo ficticio para que su nudo no se
# mueva.
fijacion 1:
  R_1: 37,42              # en B, hacia la derecha (kN)

# 13. Factores de corrección. Multiplican cada traslación para anular las fijaciones.
correccion:
  f_1: 0,714              # de la traslación 1

# 14. Momentos finales. Sobre la barra, positivos en sentido antihorario.
suma:
  M_a1: 9,249              # barra a, en A (kN·m)
  M_a2: -52,9              # barra a, en B (kN·m)
  M_b1: 52,62              # barra b, en B (kN·m)
  M_b2: -106,9              # barra b, en C (kN·m)
  M_c2: 106,6              # barra c, en C (kN·m)

# 15. Cortantes en los extremos. El cortante es positivo si hace girar la barra en sentido horario.
cortantes:
  V_a1: -10,91              # barra a (kN)
  V_b1: 111,8              # barra b, en B (kN)
  V_b2: -128,2              # barra b, en C (kN)
  V_c1: 26,65              # barra c (kN)

# 16. Axiles. Positivos en tracción.
axiles:
  N_b: -26,65              # barra b (kN)
  N_a: -111,8              # barra a (kN)
  N_c: -128,2              # barra c (kN)

# 17. Reacciones. Positivas hacia la derecha, hacia arriba y en sentido antihorario.
reacciones:
  R_Ax: 10,91              # apoyo A, fuerza horizontal (kN)
  R_Ay: 111,8              # apoyo A, fuerza vertical (kN)
  M_A: 9,249               # apoyo A, momento (kN·m)
  R_Dx: -26,65              # apoyo D, fuerza horizontal (kN)
  R_Dy: 128,2              # apoyo D, fuerza vertical (kN)

# 18. Flectores máximos. Donde se anula el cortante. x se mide desde el primer nudo de la barra, y M tiene el
# signo de M(x).
maximos:
  x_b:                   # barra b, desde B (m)
  M_máx,b: 103,5              # barra b (kN·m)
