titulo: Armadura de siete barras
tipo: armadura
metodo: directa
dificultad: 2
nudos: {1: [0, 0], 2: [10, 0], 3: [20, 0], 4: [20, 10], 5: [10, 5]}
barras: {1-2: [1, 2], 2-3: [2, 3], 3-4: [3, 4], 3-5: [3, 5], 2-5: [2, 5], 1-5: [1, 5], 5-4: [5, 4]}
apoyos:
  1: rodillo
  3: articulado
  4: {tipo: rodillo, angulo: 90}
cargas:
  - {nudo: 5, P: 50}
