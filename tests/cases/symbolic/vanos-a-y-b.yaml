titulo: Dos vanos a y b
simbolos: [q, a, b]
nudos: {A: 0, B: a, C: a+b}
barras: {1: [A, B], 2: [B, C]}
apoyos: {A: articulado, B: rodillo, C: rodillo}
cargas: [{barra: [1, 2], q: q}]
