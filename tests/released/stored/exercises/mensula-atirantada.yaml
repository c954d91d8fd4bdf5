titulo: Ménsula atirantada
metodo: directa
dificultad: 2
axil: deformable
seccion: {E: 210000 N/mm2}
nudos: {A: [0, 0], B: [4, 3], C: [4, 0]}
barras:
  1: {nudos: [A, B], biela: true, diametro: 20 mm}
  2: {nudos: [A, C], A: 62.6 cm2, I: 11770 cm4}
apoyos: {B: articulado, C: empotrado}
cargas:
  - {nudo: A, P: 90}
