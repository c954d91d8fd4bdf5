titulo: Pórtico biarticulado h, L, I1, I2
simbolos: [q, h, L, I1, I2]
nudos: {A: [0,0], B: [0,h], C: [L,h], D: [L,0]}
barras: {a: {nudos: [A, B], E: E, I: I1}, b: {nudos: [B, C], E: E, I: I2}, c: {nudos: [D, C], E: E, I: I1}}
apoyos: {A: articulado, D: articulado}
cargas: [{barra: b, q: q}]
