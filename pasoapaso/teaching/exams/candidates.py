"""Who sits the exam: students by name, or numbered variants."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from ...errors import ErrorDeEjercicio
from .class_list import Student, folded

MOST_VARIANTS = 1000
_STEM_LENGTH = 60


@dataclass(frozen=True)
class Seat:
    number: int
    identity: str  # what decides its values: the same however the list is ordered or accented
    stem: str  # of its files
    student: Student | None = None


def seats_for(students: int | Sequence[Student]) -> list[Seat]:
    count = students if isinstance(students, int) else len(students)
    if not 1 <= count <= MOST_VARIANTS:
        raise ErrorDeEjercicio(f"Un examen puede tener entre 1 y {MOST_VARIANTS} variantes, y se piden {count}.")
    if isinstance(students, int):
        return [Seat(n, str(n), f"variante-{n:03}") for n in range(1, count + 1)]
    identities = _numbered([f"{folded(student.name)}|{folded(student.code)}" for student in students], "|")
    stems = _numbered([_stem(student) for student in students], "_")
    return [Seat(n, *parts) for n, parts in enumerate(zip(identities, stems, students), 1)]


def _stem(student: Student) -> str:
    """ASCII words only. A lone word gets a prefix, since Windows reserves names such as «con» and «aux»."""
    words = folded(student.name).encode("ascii", "ignore").decode().split()
    return "-".join(words if len(words) > 1 else ["alumno", *words])[:_STEM_LENGTH]


def _numbered(names: list[str], joint: str) -> list[str]:
    seen: Counter[str] = Counter()
    result = []
    for name in names:
        seen[name] += 1
        result.append(name if seen[name] == 1 else f"{name}{joint}{seen[name]}")
    return result
