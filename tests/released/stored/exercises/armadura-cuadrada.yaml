titulo: Cuadrado con dos diagonales
tipo: armadura
metodo: directa
dificultad: 2
unidades: {fuerza: t, longitud: m}
nudos: {1: [0, 0], 2: [0, 5], 3: [5, 5], 4: [5, 0]}
barras:
  1-2: {nudos: [1, 2], EA: 2*EA}
  2-3: {nudos: [2, 3], EA: 2*EA}
  3-4: {nudos: [3, 4], EA: 2*EA}
  1-4: {nudos: [1, 4], EA: 2*EA}
  1-3: {nudos: [1, 3], EA: 8*EA}
  2-4: {nudos: [2, 4], EA: 8*EA}
apoyos: {1: articulado, 4: articulado}
cargas:
  - {nudo: 2, fy: -10}
  - {nudo: 3, fx: 5}
