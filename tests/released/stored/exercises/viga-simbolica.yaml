titulo: Viga de dos vanos con datos en letras
metodo: rigidez
dificultad: 2
simbolos: [q, P, L]
nudos: {A: 0, B: L, C: 2*L}
barras: {a: [A, B], b: {nudos: [B, C], EI: 2*EI}}
apoyos: {A: empotrado, B: rodillo, C: rodillo}
cargas:
  - {barra: a, q: q}
  - {barra: b, en: L/2, P: P}
