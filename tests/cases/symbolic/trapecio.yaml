titulo: Trapecio
simbolos: [q1, q2, L]
nudos: {A: 0, B: L}
barras: {a: [A, B]}
apoyos: {A: articulado, B: rodillo}
cargas: [{barra: a, q: [q1, q2]}]
