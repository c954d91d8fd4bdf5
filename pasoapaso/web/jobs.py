"""What a worker does for each request. The solver is imported here only when used, so the server starts at once."""

from typing import TYPE_CHECKING

from ..errors import ErrorDeEjercicio
from ..reading import read_file, read_text
from .query import Json, Query

if TYPE_CHECKING:
    from ..solving import Solution


def warm_up() -> None:
    """Import the methods and compile their templates before the first edit."""
    text = read_file("portico-traslacional").text
    draw(Query({"text": text}))
    diagnose(Query({"text": text}))
    document(Query({"text": text}))


def draw(query: Query) -> Json:
    """The text after the command, if there is one, and what to draw of it."""
    from .drawing import drawing
    from .edits import edited
    from .sheet import Sheet

    sheet = Sheet(query.text("text"))
    made: Json = {}
    if query.has("command"):
        sheet, made = edited(sheet, query.part("command"))
    return {"text": sheet.draft.text, "made": made, **drawing(sheet, made.get("state") or query.text("state", ""))}


def diagnose(query: Query) -> Json:
    from .diagnosis import diagnosis

    return diagnosis(read_text(query.text("text")), query.text("state", ""))


def _solution(query: Query) -> "Solution":
    from ..solving import solve

    return solve(read_text(query.text("text")), query.text("method", "").split())


def document(query: Query) -> Json:
    from ..report.document import solution_html

    solution = _solution(query)
    if query.text("view", "") == "practice":
        raise ErrorDeEjercicio("PRACTICE")
    return {"html": solution_html(solution), "methods": [run.method for run in solution.runs]}


def download(query: Query) -> bytes:
    from ..report.pdf import pdf_of

    html: str = document(query)["html"]
    return pdf_of(html) if query.choice("format", ("pdf", "html")) == "pdf" else html.encode()


def start(query: Query) -> Json:
    """The text of a new exercise."""
    from .starters import STARTERS

    text = STARTERS[query.choice("kind", STARTERS)](query)
    return {"text": text}


def variants(query: Query) -> bytes:
    raise ErrorDeEjercicio("VARIANTS")
