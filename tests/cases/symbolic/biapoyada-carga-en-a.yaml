titulo: Biapoyada con P en a
simbolos: [P, a, L]
nudos: {A: 0, B: L}
barras: {v: [A, B]}
apoyos: {A: articulado, B: rodillo}
cargas: [{barra: v, en: a, P: P}]
