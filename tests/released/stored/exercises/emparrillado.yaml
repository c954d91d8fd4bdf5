titulo: Emparrillado de tres vigas
tipo: emparrillado
metodo: directa
dificultad: 3
seccion: {EI: 20000, GJ: 8000}
nudos: {1: [0, 0], 2: [4, 0], 3: [4, 3], 4: [8, 3]}
barras: {a: [1, 2], b: [2, 3], c: [4, 2]}
apoyos: {1: empotrado, 3: empotrado, 4: articulado}
cargas:
  - {nudo: 2, P: 40, mx: 6}
  - {barra: a, q: 10}
  - {barra: c, en: 2, P: 15}
