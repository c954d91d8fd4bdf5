titulo: Grado externo e interno de un pórtico atirantado
metodo: fuerzas
dificultad: 1
seccion: {EI: 40000}
nudos: {A: [0, 0], B: [0, 4], C: [5, 6], D: [10, 4], E: [10, 0]}
barras: {a: [A, B], b: [B, C], c: [C, D], d: [D, E], t: {nudos: [B, D], tipo: tirante, EA: 100000}}
rotulas: [C]
apoyos: {A: empotrado, E: articulado}
cargas:
  - {nudo: C, P: 60}
preguntas: [grado]
