titulo: Vanos L y 2L
simbolos: [P, L]
nudos: {A: 0, B: 2*L, C: 3*L}
barras: {a: [A, B], b: [B, C]}
apoyos: {A: empotrado, B: rodillo, C: rodillo}
cargas: [{barra: a, en: L/2, P: P}]
