titulo: Cuatro barras de una armadura por el método de Ritter
tipo: armadura
metodo: estatica
dificultad: 2
nudos: {A: [0, 0], B: [4, 0], C: [8, 0], D: [12, 0], E: [16, 0], F: [4, 3], G: [8, 4.5], H: [12, 3]}
barras: [AB, BC, CD, DE, AF, FG, GH, HE, BF, CG, DH, FC, HC]
apoyos: {A: articulado, E: rodillo}
cargas:
  - {nudo: [B, C], P: 40}
  - {nudo: D, P: 20}
preguntas: [axil.BC, axil.FG, axil.FC, axil.CG]
