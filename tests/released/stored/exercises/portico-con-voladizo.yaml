titulo: Pórtico traslacional con voladizo
metodo: rigidez
dificultad: 3
seccion: {EI: 10000}
nudos: {V: [-1.5, 5], A: [0, 0], B: [0, 5], C: [8, 5], D: [11, 5], E: [8, 2]}
barras: {a: [A, B], b: [B, C], c: [E, C], d: [C, D], v: [V, B]}
apoyos: {A: empotrado, D: rodillo, E: articulado}
cargas:
  - {barra: [v, b, d], q: 50}
