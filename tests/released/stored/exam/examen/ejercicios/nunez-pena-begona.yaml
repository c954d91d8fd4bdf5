titulo: Viga apuntalada de {L} m
encabezado: {institucion: Escuela de Caminos, asignatura: Estructuras I, fecha: 3 de junio}
metodo: rigidez
parametros: {L: 6, a: 2, P: 30}
seccion: {EI: 20000}
nudos: {A: 0, B: L}
barras: {v: [A, B]}
apoyos: {A: empotrado, B: rodillo}
cargas: [{barra: v, en: a, P: P}]
preguntas: [reacciones.A.m, reacciones.B.fy, flector_maximo.v, desplazamientos.B.giro]
