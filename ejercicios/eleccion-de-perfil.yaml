titulo: Elección de un perfil por tensión y por flecha
metodo: estatica
dificultad: 2
seccion: {material: acero, perfil: IPE}
tension_admisible: 175 MPa
flecha_admisible: L/400
nudos: {A: 0, B: 7}
barras: {a: [A, B]}
apoyos: {A: articulado, B: rodillo}
cargas:
  - {barra: a, q: 12}
  - {barra: a, P: 20, en: 3.5}
preguntas: [perfil_elegido, tension_tangencial.a]
