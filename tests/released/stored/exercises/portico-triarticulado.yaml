titulo: Pórtico triarticulado con apoyos a distinta altura
metodo: estatica
dificultad: 2
nudos: {A: [0, 0], B: [0, 4], C: [4, 7], D: [8, 4], E: [8, 1]}
barras: {a: [A, B], b: [B, C], c: [C, D], d: [D, E]}
rotulas: [C]
apoyos: {A: articulado, E: articulado}
cargas:
  - {barra: b, q: 10, proyectada: true}
  - {barra: c, q: 10}
  - {barra: a, qx: [6, 0]}
