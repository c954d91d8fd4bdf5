titulo: Dos barras inclinadas sobre un muelle
metodo: directa
dificultad: 3
axil: deformable
seccion: {E: 2.1e8, A: 10 cm2, I: 20000 cm4}
nudos: {1: [3, 4], 2: [0, 0], 3: [7, 0]}
barras: {1: [1, 2], 2: [3, 1]}
apoyos:
  2: articulado
  3: {tipo: deslizadera, angulo: 135, kx: 10000}
cargas:
  - {nudo: 1, fx: 100}
  - {barra: 1, qx: 12, proyectada: true}
