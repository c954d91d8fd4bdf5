titulo: Pórtico traslacional de dos plantas
metodo: cross
dificultad: 3
seccion: {EI: 30000}
nudos: {A: [0, 0], B: [6, 0], C: [0, 4], D: [6, 4], E: [0, 7], F: [6, 7]}
barras:
  a: [A, C]
  b: [B, D]
  c: [C, E]
  d: [D, F]
  e: {nudos: [C, D], EI: 2*EI}
  f: {nudos: [E, F], EI: 2*EI, rotulas: [F]}
apoyos: {A: empotrado, B: empotrado}
cargas:
  - {barra: [e, f], q: 30}
  - {nudo: C, fx: 20}
  - {nudo: E, fx: 10}
