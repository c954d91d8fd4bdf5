titulo: Viga isostática con voladizo
metodo: estatica
dificultad: 1
nudos: {V: 0, A: 1, B: 3, C: 5}
barras: {a: [V, A], b: [A, B], c: [B, C]}
apoyos: {A: rodillo, C: articulado}
cargas:
  - {nudo: V, fx: 20, fy: -20}
  - {barra: c, q: 30}
