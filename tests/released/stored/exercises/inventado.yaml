# pasoapaso inventar --metodo cross --nivel 1 --semilla 7
titulo: Viga continua de tres vanos
metodo: cross
seccion: {EI: 30000}
nudos:
  A: 0
  B: 4
  C: 12
  D: 16
barras:
  a: [A, B]
  b: [B, C]
  c: [C, D]
apoyos:
  A: articulado
  B: rodillo
  C: rodillo
  D: rodillo
cargas:
  - {barra: a, q: 30}
  - {barra: b, q: 6}
  - {barra: c, q: 15}
