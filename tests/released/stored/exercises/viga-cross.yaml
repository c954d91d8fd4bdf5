titulo: Viga continua con voladizo
metodo: cross
dificultad: 1
nudos: {V: 0, A: 2, B: 7, C: 10, D: 14}
barras: {v: [V, A], a: [A, B], b: [B, C], c: [C, D]}
apoyos: {A: articulado, B: rodillo, C: rodillo, D: rodillo}
cargas:
  - {nudo: V, P: 30}
  - {barra: a, q: 40}
  - {barra: b, q: 90}
  - {barra: c, q: 10}
