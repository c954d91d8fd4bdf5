titulo: Asiento delta
simbolos: [delta, L]
nudos: {A: 0, B: L, C: 2*L}
barras: {a: [A, B], b: [B, C]}
apoyos: {A: empotrado, B: rodillo, C: rodillo}
cargas: [{apoyo: B, dy: -delta}]
