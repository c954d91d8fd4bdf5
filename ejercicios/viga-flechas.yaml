titulo: Flechas y giros de una viga con una rótula
metodo: estatica
dificultad: 2
seccion: {EI: 20000}
nudos: {A: 0, B: 2, C: 8}
barras: {a: [A, B], b: [B, C]}
rotulas: [B]
apoyos: {A: empotrado, C: rodillo}
cargas:
  - {barra: b, q: 10}
preguntas: [desplazamientos.B.dy, giro_relativo.B, flecha_maxima.b]
