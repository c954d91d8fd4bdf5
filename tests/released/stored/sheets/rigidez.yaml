# Hoja de respuestas: Viga sobre un muelle, con estados de carga y su combinación
# Escribe cada resultado tras sus dos puntos, con tres cifras por lo menos, y deja en blanco lo que no hayas
# hecho. Valen la coma decimal, las fracciones y las unidades: -12,5   35/3   21,3 mm.
# Para corregirla:  pasoapaso corregir ESTE_FICHERO
hoja: 1
ejercicio: "../exercises/viga-combinaciones.yaml"
metodo: rigidez

# 1. Hiperestaticidad y traslacionalidad.
grado:
  GH: 2              # grado de hiperestaticidad
  GT: 1              # grado de traslacionalidad

# 2. Matriz de rigidez. Grados de libertad: θ_B, giro antihorario de B; Δ_B, desplazamiento de B hacia arriba.
# La matriz es simétrica, y no se piden las casillas a las que no llega ninguna barra.
matriz:
  K_BB: 1,86e+04              # fila θ_B, columna θ_B (kN·m)
  K_BΔ: -630              # fila θ_B, columna Δ_B (kN)
  K_ΔΔ: 4214              # fila Δ_B, columna Δ_B (kN/m)

estado G:

  # 3. Momentos de empotramiento perfecto. Sobre la barra, positivos en sentido antihorario.
  empotramiento:
    M_a1: 25              # barra a, en A (kN·m)
    M_a2: -25              # barra a, en B (kN·m)
    M_b1: 24              # barra b, en B (kN·m)

  # 4. Vector de cargas. Una componente por grado de libertad, positiva en su sentido.
  cargas:
    F_B: 1              # según θ_B (kN·m)
    F_Δ: -60              # según Δ_B (kN)

  # 5. Movimientos.
  movimientos:
    θ_B: -0,0004306              # giro antihorario de B (rad)
    Δ_B: -0,0143              # desplazamiento de B hacia arriba (m)

  # 6. Momentos en los extremos. Sobre la barra, positivos en sentido antihorario.
  momentos:
    M_a1: 64,12              # barra a, en A (kN·m)
    M_a2: 12,05              # barra a, en B (kN·m)
    M_b1: -12,05              # barra b, en B (kN·m)

  # 7. Cortantes en los extremos. El cortante es positivo si hace girar la barra en sentido horario.
  cortantes:
    V_a1: 45,23              # barra a, en A (kN)
    V_a2: -14,77              # barra a, en B (kN)
    V_b1: 27,98              # barra b, en B (kN)
    V_b2: -27,01              # barra b, en C (kN)

  # 8. Reacciones. Positivas hacia la derecha, hacia arriba y en sentido antihorario.
  reacciones:
    R_Ax: 0              # apoyo A, fuerza horizontal (kN)
    R_Ay: 45,23              # apoyo A, fuerza vertical (kN)
    M_A: 64,12               # apoyo A, momento (kN·m)
    R_By: 35,75              # apoyo B, fuerza vertical (kN)
    R_Cy: 27,01              # apoyo C, fuerza vertical (kN)

  # 9. Flectores máximos. Donde se anula el cortante. x se mide desde el primer nudo de la barra, y M tiene el
  # signo de M(x).
  maximos:
    x_a: 3,77                  # barra a, desde A (m)
    M_máx,a: 21,14              # barra a (kN·m)
    x_b: 2,332                  # barra b, desde B (m)
    M_máx,b: 44,67              # barra b (kN·m)

estado Q:

  # 10. Momentos de empotramiento perfecto. Sobre la barra, positivos en sentido antihorario.
  empotramiento:
    M_a1: 16,5              # barra a, en A (kN·m)
    M_a2: -16,5              # barra a, en B (kN·m)
    M_b1: 2              # barra b, en B (kN·m)

  # 11. Vector de cargas. Una componente por grado de libertad, positiva en su sentido.
  cargas:
    F_B: 14,5              # según θ_B (kN·m)
    F_Δ: -19,5              # según Δ_B (kN)

  # 12. Movimientos.
  movimientos:
    θ_B: 0,000626              # giro antihorario de B (rad)
    Δ_B: -0,004533              # desplazamiento de B hacia arriba (m)

  # 13. Momentos en los extremos. Sobre la barra, positivos en sentido antihorario.
  momentos:
    M_a1: 32,56              # barra a, en A (kN·m)
    M_a2: 2,566              # barra a, en B (kN·m)
    M_b1: -2,566              # barra b, en B (kN·m)

  # 14. Cortantes en los extremos. El cortante es positivo si hace girar la barra en sentido horario.
  cortantes:
    V_a1: 22,03              # barra a, en A (kN)
    V_a2: -7,975              # barra a, en B (kN)
    V_b1: 3,359              # barra b (kN)

  # 15. Reacciones. Positivas hacia la derecha, hacia arriba y en sentido antihorario.
  reacciones:
    R_Ax: 0              # apoyo A, fuerza horizontal (kN)
    R_Ay: 22,03              # apoyo A, fuerza vertical (kN)
    M_A: 32,56               # apoyo A, momento (kN·m)
    R_By: 11,33              # apoyo B, fuerza vertical (kN)
    R_Cy: -3,359              # apoyo C, fuerza vertical (kN)

  # 16. Flectores máximos. Donde se anula el cortante. x se mide desde el primer nudo de la barra, y M tiene el
  # signo de M(x).
  maximos:
    x_a: 3,203                  # barra a, desde A (m)
    M_máx,a: 13,72              # barra a (kN·m)

combinacion ELU:

  # 17. Momentos de empotramiento perfecto. Sobre la barra, positivos en sentido antihorario.
  empotramiento:
    M_a1: 58,5              # barra a, en A (kN·m)
    M_a2: -58,5              # barra a, en B (kN·m)
    M_b1: 35,4              # barra b, en B (kN·m)

  # 18. Vector de cargas. Una componente por grado de libertad, positiva en su sentido.
  cargas:
    F_B: 23,1              # según θ_B (kN·m)
    F_Δ: -110,2              # según Δ_B (kN)

  # 19. Movimientos.
  movimientos:
    θ_B: 0,0003577              # giro antihorario de B (rad)
    Δ_B: -0,02611              # desplazamiento de B hacia arriba (m)

  # 20. Momentos en los extremos. Sobre la barra, positivos en sentido antihorario.
  momentos:
    M_a1: 135,4              # barra a, en A (kN·m)
    M_a2: 20,12              # barra a, en B (kN·m)
    M_b1: -20,12              # barra b, en B (kN·m)

  # 21. Cortantes en los extremos. El cortante es positivo si hace girar la barra en sentido horario.
  cortantes:
    V_a1: 94,1              # barra a, en A (kN)
    V_a2: -31,9              # barra a, en B (kN)
    V_b1: 33,37              # barra b, en B (kN)
    V_b2: -31,43              # barra b, en C (kN)

  # 22. Reacciones. Positivas hacia la derecha, hacia arriba y en sentido antihorario.
  reacciones:
    R_Ax: 0              # apoyo A, fuerza horizontal (kN)
    R_Ay: 94,1              # apoyo A, fuerza vertical (kN)
    M_A: 135,4               # apoyo A, momento (kN·m)
    R_By: 65,27              # apoyo B, fuerza vertical (kN)
    R_Cy: 31,43              # apoyo C, fuerza vertical (kN)

  # 23. Flectores máximos. Donde se anula el cortante. x se mide desde el primer nudo de la barra, y M tiene el
  # signo de M(x).
  maximos:
    x_a: 3,497                  # barra a, desde A (m)
    M_máx,a: 47,86              # barra a (kN·m)
    x_b:                   # barra b, desde B (m)
    M_máx,b: 30,49              # barra b (kN·m)
