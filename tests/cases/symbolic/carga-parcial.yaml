titulo: Carga parcial de longitud c
simbolos: [q, c, L]
nudos: {A: 0, B: L}
barras: {a: [A, B]}
apoyos: {A: empotrado, B: rodillo}
cargas: [{barra: a, q: q, desde: 0, hasta: c}]
