# Hoja de respuestas: Viga de dos vanos con datos en letras
# Escribe cada resultado tras sus dos puntos, con tres cifras por lo menos, y deja en blanco lo que no hayas
# hecho. Valen la coma decimal, las fracciones y las unidades: -12,5   35/3   21,3 mm.
# Los resultados llevan sus letras (L, q, P), como en 3/4*L.
# Para corregirla:  pasoapaso corregir ESTE_FICHERO
hoja: 1
ejercicio: "../exercises/viga-simbolica.yaml"
metodo: fuerzas

# 1. Hiperestaticidad.
grado:
  GH: 2              # grado de hiperestaticidad

# 2. Estado X_1 = 1. Incógnitas: X_1, el momento del apoyo A, antihorario; X_2, el flector de la barra b en B.
# Los flectores llevan el signo de M(x): positivos si traccionan la cara −y de la barra.
unitario 1:
  R_Ay: 1/L              # reacción en A
  R_By: −1/L              # reacción en B
  M_a1: -1              # barra a, en A

# 3. Estado X_2 = 1. X_2 es el flector de la barra b en B. Los flectores llevan el signo de M(x): positivos si
# traccionan la cara −y de la barra.
unitario 2:
  R_Ay: 1/L              # reacción en A
  R_By: −2/L              # reacción en B
  R_Cy: 1/L              # reacción en C
  M_a2: 1              # barra a, en B
  M_b1: 1              # barra b, en B

# 4. Coeficientes de flexibilidad. Cada δ′ es el movimiento multiplicado por EI₀, que es el EI de la barra a.
flexibilidad:
  δ'_11: −0,3333L              # estado 1
  δ'_12: −0,1667L              # estados 1 y 2
  δ'_22: 0,5L              # estado 2

# 5. Matriz β*. β* es la inversa de δ′, cambiada de signo.
beta:
  β_11: 2,571/L              # fila X_1, columna X_1
  β_12: 0,8571/L              # fila X_1, columna X_2
  β_22: −1,714/L              # fila X_2, columna X_2

# 6. Cargas sobre el isostático fundamental. Los flectores llevan el signo de M(x): positivos si traccionan la
# cara −y de la barra.
isostatico:
  R_Ay: 0,5qL              # reacción en A
  R_By: 0,5qL + 0,5P              # reacción en B
  R_Cy: 0,5P              # reacción en C

# 7. Términos de carga. Cada δ′ es el movimiento multiplicado por EI₀, que es el EI de la barra a.
terminos:
  δ'_10: −0,04167qL³              # estado 1 y acciones
  δ'_20: 0,04167qL³ + 0,03125PL²              # estado 2 y acciones

# 8. Incógnitas.
incognitas:
  X_1: 0,1qL² − 0,0375PL              # momento del apoyo A, antihorario
  X_2: −0,05qL² − 0,075PL              # flector de la barra b en B

# 9. Flectores finales. Los flectores llevan el signo de M(x): positivos si traccionan la cara −y de la barra.
superposicion:
  M_a1: 0,0375PL − 0,1qL²              # barra a, en A
  M_a2: −0,05qL² − 0,075PL              # barra a, en B
  M_b1: −0,05qL² − 0,075PL              # barra b, en B

# 10. Cortantes en los extremos. El cortante es positivo si hace girar la barra en sentido horario.
cortantes:
  V_a1: 0,55qL − 0,1125P              # barra a, en A
  V_a2: −0,45qL − 0,1125P              # barra a, en B
  V_b1: 0,05qL + 0,575P              # barra b, en B
  V_b2: 0,05qL − 0,425P              # barra b, en C

# 11. Reacciones. Positivas hacia la derecha, hacia arriba y en sentido antihorario.
reacciones:
  R_Ax: 0              # apoyo A, fuerza horizontal
  R_Ay: 0,55qL − 0,1125P              # apoyo A, fuerza vertical
  M_A: 0,1qL² − 0,0375PL               # apoyo A, momento
  R_By:               # apoyo B, fuerza vertical
  R_Cy: 0,425P − 0,05qL              # apoyo C, fuerza vertical
