titulo: Triarticulado a dos aguas
simbolos: [q, L, h, f]
nudos: {A: [0,0], B: [0,h], C: [L/2,h+f], D: [L,h], F: [L,0]}
barras: {a: [A, B], b: [B, C], c: [C, D], d: [F, D]}
rotulas: [C]
apoyos: {A: articulado, F: articulado}
cargas: [{barra: [b,c], q: q, proyectada: true}]
