titulo: Pórtico espacial de tres barras
tipo: portico3d
metodo: directa
dificultad: 3
seccion: {E: 2e8, G: 8e7, A: 0.01, Iy: 5e-5, Iz: 2e-4, J: 3e-5}
nudos: {1: [0, 0, 0], 2: [0, 3, 0], 3: [4, 3, 0], 4: [4, 1, 3]}
barras: {a: [1, 2], b: [2, 3], c: {nudos: [3, 4], giro_seccion: 30}}
apoyos: {1: empotrado, 4: empotrado}
cargas:
  - {nudo: 2, fx: 10, fz: -6, my: 4}
  - {barra: b, q: 12}
  - {barra: c, qx: [0, 5]}
