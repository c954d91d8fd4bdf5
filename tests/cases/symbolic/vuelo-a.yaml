titulo: Voladizo
simbolos: [q, L, a]
nudos: {A: 0, B: L, C: L+a}
barras: {1: [A, B], 2: [B, C]}
apoyos: {A: articulado, B: rodillo}
cargas: [{barra: [1,2], q: q}]
