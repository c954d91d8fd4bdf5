titulo: Viga Gerber con carga triangular
metodo: estatica
dificultad: 2
nudos: {A: 0, B: 6, R: 7.5, C: 12, V: 13.5}
barras: {a: [A, B], b: [B, R], c: [R, C], d: [C, V]}
rotulas: [R]
apoyos: {A: articulado, B: rodillo, C: rodillo}
cargas:
  - {barra: [a, b], q: 12}
  - {barra: c, q: [0, 18]}
  - {nudo: R, P: 10}
  - {nudo: V, m: -6}
