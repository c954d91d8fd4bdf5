titulo: Tres barras con a y h
tipo: armadura
simbolos: [P, a, h]
nudos: {A: [-a, h], B: [0, h], C: [a, h], D: [0, 0]}
barras: {1: [D, A], 2: [D, B], 3: [D, C]}
apoyos: {A: articulado, B: articulado, C: articulado}
cargas: [{nudo: D, P: P}]
