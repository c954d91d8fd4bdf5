titulo: Pórtico traslacional
metodo: rigidez
dificultad: 2
seccion: {EI: 10000}
nudos: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0]}
barras: {a: [A, B], b: [B, C], c: [D, C]}
apoyos: {A: empotrado, D: articulado}
cargas:
  - {barra: b, q: 40}
  - {nudo: B, fx: 15}
