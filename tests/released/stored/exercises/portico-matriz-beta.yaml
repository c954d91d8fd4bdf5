titulo: Pórtico biempotrado con cuatro estados de carga
metodo: fuerzas
dificultad: 3
unidades: {fuerza: t, longitud: m}
seccion: {E: 210 t/cm2, alfa: 1e-5}
nudos: {A: [0, 0], B: [0, 5], C: [4.5, 5], D: [4.5, 0]}
barras:
  AB: {nudos: [A, B], rectangulo: [20 cm, 30 cm]}
  BC: {nudos: [B, C], rectangulo: [20 cm, 40 cm]}
  CD: {nudos: [C, D], rectangulo: [20 cm, 30 cm]}
apoyos: {A: empotrado, D: empotrado}
fuerzas:
  incognitas:
    - {apoyo: A, reaccion: m}
    - {barra: BC, momento: C}
    - {apoyo: D, reaccion: m}
estados:
  I:
    - {barra: BC, q: 1.5}
  II:
    - {nudo: B, fx: 1}
    - {barra: BC, en: 2.25, P: 2}
  III:
    - {apoyo: D, dy: -4 cm}
  IV:
    - {barra: [AB, BC, CD], gradiente: 20}
