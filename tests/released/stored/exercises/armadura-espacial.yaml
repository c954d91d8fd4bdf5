titulo: Armadura espacial de cuatro patas
tipo: armadura3d
metodo: directa
dificultad: 2
seccion: {EA: 100000}
nudos: {1: [0, 4, 0], 2: [-3, 0, -2], 3: [3, 0, -2], 4: [2, 0, 3], 5: [-2, 0, 3]}
barras: {a: [2, 1], b: [3, 1], c: [1, 4], d: [1, 5]}
apoyos: {2: articulado, 3: articulado, 4: articulado, 5: articulado}
cargas:
  - {nudo: 1, fx: 25, fy: -80, fz: 10}
