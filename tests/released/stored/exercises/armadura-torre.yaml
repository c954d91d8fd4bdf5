titulo: Torre de dos alturas
tipo: armadura
metodo: directa
dificultad: 3
unidades: {fuerza: t, longitud: m}
nudos: {1: [0, 6], 2: [3, 6], 3: [0, 3], 4: [3, 3], 5: [0, 0], 6: [3, 0]}
barras:
  1-2: [1, 2]
  3-4: [3, 4]
  1-3: [1, 3]
  2-4: [2, 4]
  3-5: [3, 5]
  4-6: [4, 6]
  1-4: [1, 4]
  3-6: [3, 6]
  2-3: [2, 3]
  4-5: [4, 5]
apoyos: {5: articulado, 6: articulado}
cargas:
  - {nudo: 1, fy: -5}
  - {nudo: 2, fx: 3, fy: -5}
