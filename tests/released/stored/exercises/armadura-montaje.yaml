titulo: Armadura con un error de montaje y una barra calentada
tipo: armadura
metodo: fuerzas
dificultad: 2
seccion: {E: 200 GPa, A: 5 cm2, alfa: 1.2e-5}
nudos: {A: [0, 0], B: [4, 0], C: [4, 3], D: [0, 3]}
barras: {a: [A, B], b: [B, C], c: [C, D], d: [D, A], e: [A, C], f: [B, D]}
apoyos: {A: articulado, B: rodillo}
estados:
  carga:
    - {nudo: D, fx: 24}
  montaje:
    - {barra: e, alargamiento: -3 mm}
  calor:
    - {barra: c, temperatura: 40}
