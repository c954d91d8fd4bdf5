"""The two ways in which a request fails: the input cannot be used, or the program is at fault."""


class ErrorDeEjercicio(Exception):
    """El fichero, la estructura o la petición no se pueden usar. El mensaje dice por qué y cómo arreglarlo."""

    def __init__(self, mensaje: str, linea: int | None = None, fichero: str | None = None) -> None:
        super().__init__(mensaje, linea, fichero)
        self.mensaje = mensaje
        self.linea = linea
        self.fichero = fichero

    def __str__(self) -> str:
        if self.fichero and self.linea:
            return f"{self.fichero}:{self.linea}: {self.mensaje}"
        if self.linea:
            return f"línea {self.linea}: {self.mensaje}"
        return f"{self.fichero}: {self.mensaje}" if self.fichero else self.mensaje


class ErrorInterno(Exception):
    """Un fallo del programa, como que el resultado no coincida con la comprobación independiente."""
