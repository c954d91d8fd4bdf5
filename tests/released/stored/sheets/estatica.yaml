# Hoja de respuestas: Pórtico triarticulado con apoyos a distinta altura
# Escribe cada resultado tras sus dos puntos, con tres cifras por lo menos, y deja en blanco lo que no hayas
# hecho. Valen la coma decimal, las fracciones y las unidades: -12,5   35/3   21,3 mm.
# Para corregirla:  pasoapaso corregir ESTE_FICHERO
hoja: 1
ejercicio: "../exercises/portico-triarticulado.yaml"
metodo: estatica

# 1. Hiperestaticidad.
grado:
  GH: 0              # grado de hiperestaticidad

# 2. Barras inclinadas. El ángulo θ va del eje X a la barra, tomada de su primer nudo al segundo.
geometria:
  L_b: 5                # barra b, de B a C (m)
  cos_b: 0,8              # barra b, de B a C
  sen_b: 0,6              # barra b, de B a C
  L_c: 5                # barra c, de C a D (m)
  cos_c: 0,8              # barra c, de C a D
  sen_c: -0,6              # barra c, de C a D

# 3. Resultantes de las cargas repartidas. En valor absoluto.
resultantes:
  Q_a: 12              # barra a, triángulo, horizontal (kN)
  Q_b: -40              # barra b, vertical (kN)
  Q_c: 50              # barra c, vertical (kN)

# 4. Reacciones. Positivas hacia la derecha, hacia arriba y en sentido antihorario.
reacciones:
  R_Ax: -9,231              # apoyo A, fuerza horizontal (kN)
  R_Ay: -19,15              # apoyo A, fuerza vertical (kN)
  R_Ex: -2,769              # apoyo E, fuerza horizontal (kN)
  R_Ey: 29,15              # apoyo E, fuerza vertical (kN)

# 5. Esfuerzos en los extremos de la barra a. El axil es positivo en tracción. El cortante es positivo si hace
# girar la barra en sentido horario. El momento, sobre la barra, en sentido antihorario.
barra a:
  N_a: 19,15               # barra a (kN)
  V_a1: 9,231              # barra a, en A (kN)
  V_a2: -2,769              # barra a, en B (kN)
  M_a2: 4,924              # barra a, en B (kN·m)

# 6. Esfuerzos en los extremos de la barra b. El axil es positivo en tracción. El cortante es positivo si hace
# girar la barra en sentido horario. El momento, sobre la barra, en sentido antihorario.
barra b:
  N_b1: 9,275              # barra b, en B (kN)
  N_b2: 33,27              # barra b, en C (kN)
  V_b1: -16,98              # barra b, en B (kN)
  V_b2: -48,98              # barra b, en C (kN)
  M_b1: -4,924              # barra b, en B (kN·m)

# 7. Esfuerzos en los extremos de la barra c. El axil es positivo en tracción. El cortante es positivo si hace
# girar la barra en sentido horario. El momento, sobre la barra, en sentido antihorario.
barra c:
  N_c1: -37,7              # barra c, en C (kN)
  N_c2: -67,7              # barra c, en D (kN)
  V_c1: -45,66              # barra c, en C (kN)
  V_c2: -85,66              # barra c, en D (kN)
  M_c2: -328,3              # barra c, en D (kN·m)

# 8. Esfuerzos en los extremos de la barra d. El axil es positivo en tracción. El cortante es positivo si hace
# girar la barra en sentido horario. El momento, sobre la barra, en sentido antihorario.
barra d:
  N_d: -109,1               # barra d (kN)
  V_d1: 2,764              # barra d (kN)
  M_d1: 328,3              # barra d, en D (kN·m)

# 9. Flectores máximos. Donde se anula el cortante. x se mide desde el primer nudo de la barra, y M tiene el
# signo de M(x).
maximos:
  x_b: -2,653                  # barra b, desde B (m)
  M_máx,b: 27,45              # barra b (kN·m)
  x_c:                   # barra c, desde C (m)
  M_máx,c: 130,3              # barra c (kN·m)
