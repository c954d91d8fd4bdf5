titulo: Vanos a y b con P
simbolos: [P, a, b]
nudos: {A: 0, B: a, C: a+b}
barras: {1: [A, B], 2: [B, C]}
apoyos: {A: articulado, B: rodillo, C: rodillo}
cargas: [{barra: 1, en: a/3, P: P}]
