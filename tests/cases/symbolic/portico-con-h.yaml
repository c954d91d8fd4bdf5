titulo: Pórtico biempotrado con H
simbolos: [H, h, L]
nudos: {A: [0,0], B: [0,h], C: [L,h], D: [L,0]}
barras: {a: [A, B], b: [B, C], c: [D, C]}
apoyos: {A: empotrado, D: empotrado}
cargas: [{nudo: B, fx: H}]
