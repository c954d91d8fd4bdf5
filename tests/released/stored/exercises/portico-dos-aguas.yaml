titulo: Pórtico a dos aguas con nieve y viento
metodo: rigidez
dificultad: 3
seccion: {EI: 40000}
nudos: {A: [0, 0], B: [0, 5], C: [5, 7], D: [10, 5], E: [10, 0]}
barras: {a: [A, B], b: [B, C], c: [C, D], d: [E, D]}
apoyos: {A: empotrado, E: empotrado}
cargas:
  - {barra: [b, c], q: 15, proyectada: true}
  - {barra: a, qx: 4}
