titulo: Marco cerrado
metodo: fuerzas
dificultad: 3
nudos: {A: [0, 0], B: [0, 3], C: [5, 3], D: [5, 0]}
barras: {a: [A, B], b: [B, C], c: [C, D], d: [D, A]}
apoyos: {A: articulado, D: rodillo}
cargas:
  - {barra: b, en: 2, P: 50}
  - {nudo: B, fx: 12}
