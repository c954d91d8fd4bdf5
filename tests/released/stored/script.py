"""A user's script. It writes into the current folder."""

import json
from pathlib import Path

import pasoapaso
from pasoapaso import Ejercicio, ErrorDeEjercicio, ErrorInterno, Solucion, __version__, leer, resolver

AQUI = Path(__file__).parent
VIGA = AQUI / "exercises" / "viga-examen.yaml"
assert __version__[0].isdigit()

ejercicio = leer(fuente=VIGA, con={"q": 25, "L1": "550 cm", "d": 2.5})
assert isinstance(ejercicio, Ejercicio)
assert ejercicio.titulo == "Viga continua de dos vanos (examen)"
assert leer(str(VIGA)).titulo == leer(VIGA.read_text(encoding="utf-8"), None).titulo == ejercicio.titulo
assert leer("viga-examen").titulo

solucion = resolver(ejercicio=ejercicio, metodo="rigidez")
assert isinstance(solucion, Solucion)
reacciones = solucion.resultados["estados"]["1"]["reacciones"]
assert round(sum(apoyo["fy"] for apoyo in reacciones.values()), 6) == 25 * 5.5 + 40
assert resolver(VIGA).resultados["metodo"] == "cross"
assert list(resolver(ejercicio, ["fuerzas", "directa"]).resultados["metodos"]) == ["fuerzas", "directa"]
assert set(resolver(ejercicio, "todos").resultados["metodos"]) >= {"cross", "rigidez", "fuerzas", "directa"}

reaccion = f"{reacciones['A']['fy']:.6g}"
assert reaccion in solucion.html(detalle="resultados", cifras=6, decimal="punto", plantillas=AQUI / "templates")
assert reaccion.replace(".", ",") in solucion.html(detalle="completo", cifras=6, decimal="coma", plantillas=None)
assert reaccion not in solucion.html(detalle="enunciado", cifras=6, decimal="punto")
assert ejercicio.titulo in ejercicio._repr_html_() and ejercicio.titulo in solucion._repr_html_()

assert solucion.guardar("viga.html", cifras=5).read_text(encoding="utf-8") == solucion.html(cifras=5)
assert json.loads(solucion.guardar(ruta=Path("viga.json")).read_text(encoding="utf-8")) == solucion.resultados
assert solucion.pdf(detalle="enunciado").startswith(b"%PDF")
assert solucion.guardar("viga.pdf", detalle="enunciado").read_bytes().startswith(b"%PDF")

Path("mala.yaml").write_text("nudos: {A: 0, B: 6}\nbarras: {v: [A, Z]}\napoyos: {A: empotrado}\n", encoding="utf-8")
try:
    pasoapaso.leer("mala.yaml")
except ErrorDeEjercicio as error:
    assert (error.fichero, error.linea) == ("mala.yaml", 2) and error.mensaje
else:
    raise AssertionError("the file was accepted")
assert issubclass(ErrorInterno, Exception) and not issubclass(ErrorInterno, ErrorDeEjercicio)
print("Hecho.")
