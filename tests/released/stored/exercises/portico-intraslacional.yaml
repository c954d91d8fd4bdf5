titulo: Pórtico intraslacional
metodo: rigidez
dificultad: 1
seccion: {EI: 10000}
nudos: {A: [0, 0], B: [0, 5], C: [8, 5], D: [8, 3]}
barras: {a: [A, B], b: [B, C], c: [D, C]}
apoyos:
  A: empotrado
  C: {tipo: rodillo, angulo: 90}
  D: articulado
cargas:
  - {barra: b, q: 45}
