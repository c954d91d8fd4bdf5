titulo: Viga sobre un muelle, con estados de carga y su combinación
metodo: rigidez
dificultad: 2
seccion: {EI: 12000}
nudos: {A: 0, B: 5, C: 9}
barras: {a: [A, B], b: [B, C]}
apoyos: {A: empotrado, B: {ky: 2500}, C: rodillo}
estados:
  G:
    - {barra: [a, b], q: 12}
  Q:
    - {barra: a, q: 10, desde: 1, hasta: 4}
    - {barra: b, en: 2, m: 16}
combinaciones:
  ELU: {G: 1.35, Q: 1.5}
