titulo: Armadura triangular equilátera
tipo: armadura
metodo: directa
dificultad: 1
simbolos: [P, L]
nudos: {1: [0, 0], 2: [L, 0], 3: [L/2, sqrt(3)*L/2]}
barras: {1-2: [1, 2], 1-3: [1, 3], 2-3: [2, 3]}
apoyos: {1: articulado, 2: rodillo}
cargas:
  - {nudo: 3, fx: P}
