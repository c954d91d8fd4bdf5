titulo: Armadura isostática de tres paneles
tipo: armadura
metodo: estatica
dificultad: 1
nudos: {A: [0, 0], B: [4, 0], C: [8, 0], D: [12, 0], E: [4, 3], F: [8, 3]}
barras: {AB: [A, B], BC: [B, C], CD: [C, D], AE: [A, E], EF: [E, F], FD: [F, D], BE: [B, E], CF: [C, F], BF: [B, F]}
apoyos: {A: articulado, D: rodillo}
cargas:
  - {nudo: B, P: 30}
  - {nudo: E, fx: 12}
