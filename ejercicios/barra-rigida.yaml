titulo: Viga rígida articulada y colgada de dos tirantes
metodo: fuerzas
dificultad: 1
nudos: {A: [0, 0], B: [2, 0], C: [4, 0], D: [5, 0], E: [2, 2], F: [4, 3]}
barras:
  a: {nudos: [A, B], EI: infinito}
  b: {nudos: [B, C], EI: infinito}
  c: {nudos: [C, D], EI: infinito}
  t: {nudos: [B, E], biela: true, EA: 60000}
  s: {nudos: [C, F], biela: true, EA: 90000}
apoyos: {A: articulado, E: articulado, F: articulado}
cargas:
  - {barra: a, q: 10}
  - {nudo: D, P: 36}
