titulo: Un camión sobre una viga con vuelo
metodo: estatica
dificultad: 2
nudos: {A: 0, B: 12, C: 15}
barras: {a: [A, B], b: [B, C]}
apoyos: {A: articulado, B: rodillo}
puntos: {S: {barra: a, en: 4}}
tren: {cargas: [40, 80], separaciones: [3]}
preguntas: [influencia.flector.S, influencia.cortante.S, flector_maximo_absoluto]
