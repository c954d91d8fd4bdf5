titulo: Viga empotrada y apoyada
metodo: fuerzas
dificultad: 1
seccion: {EI: 20000}
nudos: {A: 0, B: 6}
barras: {a: [A, B]}
apoyos: {A: empotrado, B: rodillo}
cargas:
  - {barra: a, q: 12}
  - {barra: a, en: 4, P: 27}
fuerzas:
  movimientos:
    - {nudo: B, movimiento: giro}
