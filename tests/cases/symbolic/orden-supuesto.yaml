titulo: Cuatro puntos
simbolos: [P, a, L]
nudos: {A: 0, B: L}
barras: {v: [A, B]}
apoyos: {A: empotrado, B: empotrado}
cargas: [{barra: v, en: a, P: P}, {barra: v, en: L-a, P: P}]
