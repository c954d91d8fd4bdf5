titulo: Pórtico con un pilar inclinado
metodo: rigidez
dificultad: 3
seccion: {EI: 25000}
nudos: {A: [0, 0], B: [3, 4], C: [9, 4], D: [9, -1]}
barras: {a: [A, B], b: {nudos: [B, C], EI: 2*EI}, c: [C, D]}
apoyos: {A: empotrado, D: articulado}
cargas:
  - {barra: b, q: 24}
  - {barra: a, qy: -5, ejes: locales}
  - {nudo: B, fx: 30}
