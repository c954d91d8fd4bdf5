titulo: Tres barras con ángulo theta
tipo: armadura
simbolos: [P, L, theta]
nudos: {A: [-L*tan(theta), L], B: [0, L], C: [L*tan(theta), L], D: [0, 0]}
barras: {1: [D, A], 2: [D, B], 3: [D, C]}
apoyos: {A: articulado, B: articulado, C: articulado}
cargas: [{nudo: D, P: P}]
