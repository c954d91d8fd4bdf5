titulo: Nudo bajo la carga
simbolos: [P, a, L]
nudos: {A: 0, C: a, B: L}
barras: {1: [A, C], 2: [C, B]}
apoyos: {A: empotrado, B: rodillo}
cargas: [{nudo: C, P: P}]
