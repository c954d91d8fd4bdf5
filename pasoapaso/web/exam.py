"""A set of variants as one zip, with the files that `pasoapaso variantes` writes."""

from io import BytesIO
from zipfile import ZIP_DEFLATED, ZipFile

from ..errors import ErrorDeEjercicio
from ..reading import read_text
from ..teaching.exams import make_exam, read_class_list
from .query import Query

MOST_VARIANTS = 200


def exam_zip(query: Query) -> bytes:
    exercise = read_text(query.text("text"))
    students = read_class_list(query.text("students")) if query.has("students") else int(query.number("count"))
    if (students if isinstance(students, int) else len(students)) > MOST_VARIANTS:
        raise ErrorDeEjercicio(f"El editor prepara hasta {MOST_VARIANTS} variantes. Para más: «pasoapaso variantes».")
    # A worker may not start processes of its own.
    exam = make_exam(exercise, students, query.text("seed", "1").strip() or "1", workers=1)
    notes = [*exam.warnings, *(f"{name} no se ha podido resolver: {error}" for name, error in exam.failures.items())]
    packed = BytesIO()
    with ZipFile(packed, "w", ZIP_DEFLATED) as archive:
        if notes:
            archive.writestr("AVISOS.txt", "\n".join([*notes, ""]))
        for name, content in exam.files.items():
            archive.writestr(name, content)
    return packed.getvalue()
