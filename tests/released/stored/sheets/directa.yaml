# Hoja de respuestas: Armadura triangular equilátera
# Escribe cada resultado tras sus dos puntos, con tres cifras por lo menos, y deja en blanco lo que no hayas
# hecho. Valen la coma decimal, las fracciones y las unidades: -12,5   35/3   21,3 mm.
# Los resultados llevan sus letras (L, EA, P), como en 3/4*L.
# Para corregirla:  pasoapaso corregir ESTE_FICHERO
hoja: 1
ejercicio: "../exercises/armadura-triangular.yaml"
metodo: directa

# 1. Hiperestaticidad.
grado:
  GH: 0              # grado de hiperestaticidad

# 2. Barras inclinadas. El ángulo θ va del eje X a la barra, tomada de su primer nudo al segundo.
geometria:
  L_1-3: L                # barra 1-3, de 1 a 3
  cos_1-3: 0,5              # barra 1-3, de 1 a 3
  sen_1-3: 0,866              # barra 1-3, de 1 a 3
  L_2-3: L                # barra 2-3, de 2 a 3
  cos_2-3: -0,5              # barra 2-3, de 2 a 3
  sen_2-3: 1,155              # barra 2-3, de 2 a 3

# 3. Matrices de las barras. Los términos distintos de cada matriz local; i es el primer nudo de la barra y j
# el segundo.
barras:
  k'_1-2,11: EA/L              # barras 1-2, 1-3, 2-3

# 4. Matriz de rigidez reducida. Sus filas y columnas son los movimientos libres: u_2, u_3, v_3. La matriz es
# simétrica, y no se piden las casillas a las que no llega ninguna barra.
reducida:
  K_11: 1,25EA/L              # fila u_2, columna u_2
  K_12: −0,25EA/L              # fila u_2, columna u_3
  K_13: 0,5775EA/L              # fila u_2, columna v_3
  K_22: 0,5EA/L              # fila u_3, columna u_3
  K_23: 0              # fila u_3, columna v_3
  K_33: 2,084EA/L              # fila v_3, columna v_3

# 5. Vector de cargas. La carga directa más la equivalente, donde no es nula.
vector:
  P_3x: P              # según u_3

# 6. Movimientos.
movimientos:
  u_2: 0,5182PL/EA              # nudo 2
  u_3: 2,25PL/EA              # nudo 3
  v_3: −0,1443PL/EA              # nudo 3

# 7. Reacciones. Positivas hacia la derecha, hacia arriba y en sentido antihorario.
reacciones:
  R_1x: −P              # apoyo 1, fuerza horizontal
  R_1y: −0,8660P              # apoyo 1, fuerza vertical
  R_2y: 1,193P              # apoyo 2, fuerza vertical

# 8. Axiles. Positivos en tracción.
axiles:
  N_1-2: 0,5182P              # barra 1-2
  N_1-3:               # barra 1-3
  N_2-3: −1,033P              # barra 2-3
