titulo: Envolventes de una viga continua con la sobrecarga alternada
metodo: rigidez
dificultad: 2
nudos: {A: 0, B: 6, C: 11}
barras: {a: [A, B], b: [B, C]}
apoyos: {A: articulado, B: rodillo, C: rodillo}
estados:
  G: [{barra: [a, b], q: 10}]
  Q1: [{barra: a, q: 12}]
  Q2: [{barra: b, q: 12}]
combinaciones:
  C1: {G: 1.35, Q1: 1.5}
  C2: {G: 1.35, Q2: 1.5}
  C3: {G: 1.35, Q1: 1.5, Q2: 1.5}
preguntas: [envolvente]
