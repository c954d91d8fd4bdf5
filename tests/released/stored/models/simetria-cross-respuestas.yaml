hoja: 1
ejercicio: simetria-cross.yaml
metodo: cross
rigideces:
  K_AB,B: EI
  K_BC,B: 2*EI/3
  K_BC,C: 2*EI/3
  K_CD,C: EI
reparto:
  c_AB,B: 0.6
  c_BC,B: 0.4
  c_BC,C: 0.4
  c_CD,C: 0.6
transmision:
  t_AB,B: 0.5
  t_BC,B: 0.5
  t_BC,C: 0.5
  t_CD,C: 0.5
empotramiento:
  M_BC,B: 60
  M_BC,C: -60
liberacion 1:
  Desequilibrio_B: 60
  Reparto_AB,B: -36
  Reparto_BC,B: -24
  Transmisión_AB,A: -18
  Transmisión_BC,C: -12
liberacion 2:
  Desequilibrio_C: -72
  Reparto_BC,C: 28.8
  Reparto_CD,C: 43.2
  Transmisión_BC,B: 14.4
  Transmisión_CD,D: 21.6
liberacion 3:
  Desequilibrio_B: 14.4
  Reparto_AB,B: -8.6
  Reparto_BC,B: -5.8
  Transmisión_AB,A: -4.3
  Transmisión_BC,C: -2.9
impedida:
  M_AB,A: -22.3
  M_AB,B: -44.6
  M_BC,B: 45.2
  M_BC,C: -44.9
  M_CD,C: 44.9
  M_CD,D: 22.4
suma:
  M_AB,A: -22.3
  M_AB,B: -44.6
  M_BC,B: 45.2
  M_BC,C: -44.9
  M_CD,C: 44.9
  M_CD,D: 22.4
cortantes:
  V_AB,A: -16.73
  V_BC,B: 60.05
  V_BC,C: -59.95
  V_CD,C: 16.82
axiles:
  N_BC: -16.73
  N_AB: -60.05
  N_CD: -59.95
reacciones:
  R_Ax: 16.73
  R_Ay: 60.05
  M_A: -22.3
  R_Dx: -16.82
  R_Dy: 59.95
  M_D: 22.4
maximos:
  x_BC: 3.002
  M_máx,BC: 44.95
