titulo: Dintel calentado
simbolos: [alfa, T, h, L]
seccion: {alfa: alfa}
nudos: {A: [0,0], B: [0,h], C: [L,h], D: [L,0]}
barras: {a: [A, B], b: [B, C], c: [D, C]}
apoyos: {A: articulado, D: articulado}
cargas: [{barra: b, temperatura: T}]
