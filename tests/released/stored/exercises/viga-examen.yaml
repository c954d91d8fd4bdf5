titulo: Viga continua de dos vanos (examen)
metodo: cross
dificultad: 1
encabezado: {asignatura: Análisis de estructuras}
parametros: {L1: 6, L2: 5, d: 2, q: 20, P: 40}
seccion: {EI: 20000}
nudos: {A: 0, B: L1, C: L1 + L2}
barras: {a: [A, B], b: [B, C]}
apoyos: {A: empotrado, B: rodillo, C: rodillo}
cargas:
  - {barra: a, q: q}
  - {barra: b, en: d, P: P}

# Los valores que puede tomar cada parámetro en «pasoapaso variantes».
variantes:
  L1: {desde: 4, hasta: 8, paso: 0.5}
  L2: {desde: 4, hasta: 7, paso: 0.5}
  d: [1, 1.5, 2, 2.5, 3]
  q: {desde: 10, hasta: 30, paso: 2}
  P: [20, 30, 40, 50, 60]
condiciones:
  - d <= L2/2
  - L1 != L2
preguntas: [reacciones, momentos.a.B, flector_maximo.a]
