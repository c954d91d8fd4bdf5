titulo: Carga parcial centrada en a, b, c
simbolos: [q, a, b, c]
nudos: {A: 0, B: a+b+c}
barras: {v: [A, B]}
apoyos: {A: articulado, B: rodillo}
cargas: [{barra: v, q: q, desde: a, hasta: a+c}]
