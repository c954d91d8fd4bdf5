titulo: Ménsula sobre muelle k
simbolos: [q, L, k]
nudos: {A: 0, B: L}
barras: {a: [A, B]}
apoyos: {A: empotrado, B: {ky: k}}
cargas: [{barra: a, q: q}]
