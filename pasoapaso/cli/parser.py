"""argparse, speaking Spanish."""

import argparse
import re
from collections.abc import Iterable
from difflib import get_close_matches
from typing import Any, NoReturn

from ..errors import ErrorDeEjercicio

# argparse hands over its messages already written out, so they are recognised by their English wording.
_MESSAGES = {
    r"the following arguments are required: (.+)": "falta {0}.",
    r"one of the arguments (.+) is required": "hace falta una de estas opciones: {0}.",
    r"argument (\S+): not allowed with argument (\S+)": "{0} y {1} no pueden ir juntas.",
    r"argument (\S+): expected .*": "a {0} le falta su valor.",
    r"argument (\S+): ignored explicit argument .*": "{0} no lleva valor.",
    r"argument (\S+): invalid int value: '?(.*?)'?": "{0} necesita un número entero, no «{1}».",
    r"argument (\S+): invalid \S+ value: '?(.*?)'?": "{0} no admite el valor «{1}».",
    r"argument (\S+): (.+)": "{0}: {1}",  # from a command's own check, which is in Spanish
}
_CHOICE = re.compile(r"argument (\S+): invalid choice: '?(.*?)'?(?:, maybe you meant .*)? \(choose from (.*)\)", re.S)
_UNKNOWN = re.compile(r"unrecognized arguments: (\S*).*", re.S)


class _Formatter(argparse.RawDescriptionHelpFormatter):
    def _format_usage(self, usage: str | None, actions: Any, groups: Any, prefix: str | None) -> str:
        return super()._format_usage(usage, actions, groups, "uso: ")


class Parser(argparse.ArgumentParser):
    def __init__(self, prog: str, description: str) -> None:
        super().__init__(prog, description=description, formatter_class=_Formatter, add_help=False, allow_abbrev=False)
        self._positionals.title, self._optionals.title = "argumentos", "opciones"
        self.add_argument("-h", "--help", "--ayuda", action="help", help="muestra esta ayuda")

    def format_usage(self) -> str:
        # parse_intermixed_args cuts the length of "usage: " off this text and uses the rest.
        return "usage: " + super().format_usage().removeprefix("uso: ")

    def error(self, message: str) -> NoReturn:
        raise ErrorDeEjercicio(f"{self.prog}: {self._in_spanish(message)} La ayuda está en «{self.prog} --help».")

    def _in_spanish(self, message: str) -> str:
        if found := _CHOICE.fullmatch(message):
            choices = found[3].replace("'", "").split(", ")
            return f"{found[1]} no puede ser «{found[2]}».{_guess(found[2], choices)} Elige entre {', '.join(choices)}."
        if found := _UNKNOWN.fullmatch(message):
            word = found[1].partition("=")[0]
            if not word.startswith("-"):
                return f"sobra «{found[1]}»."
            return f"no existe la opción {word}.{_guess(word, self._option_string_actions)}"
        for pattern, spanish in _MESSAGES.items():
            if found := re.fullmatch(pattern, message, re.S):
                return spanish.format(*found.groups())
        return "no se entienden los argumentos."


def _guess(word: str, known: Iterable[str]) -> str:
    return "".join(f" ¿Quisiste decir «{near}»?" for near in get_close_matches(word, list(known), 1))
