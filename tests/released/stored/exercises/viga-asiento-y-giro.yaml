titulo: Viga continua con asiento, giro impuesto y gradiente térmico
metodo: fuerzas
dificultad: 2
seccion: {EI: 30000, h: 0.4, alfa: 1.2e-5}
nudos: {A: 0, B: 6, C: 10}
barras: {a: [A, B], b: [B, C]}
apoyos: {A: empotrado, B: rodillo, C: rodillo}
estados:
  asiento:
    - {apoyo: B, dy: -15 mm}
    - {apoyo: A, giro: 0.002}
  sol:
    - {barra: [a, b], t_sup: 35, t_inf: 5}
