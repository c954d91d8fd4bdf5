"""The instructor's guide shows an exam that works, questions that exist and templates that exist."""

import re
from pathlib import Path

from pasoapaso.base.resources import TEMPLATES
from pasoapaso.questions.asking import results_of
from pasoapaso.reading import read_text
from pasoapaso.teaching.exams.dealing import Dealer

PAGE = (Path(__file__).parents[2] / "docs" / "profesorado.md").read_text(encoding="utf-8")
(EXAM,) = re.findall(r"```yaml\n(.*?)```", PAGE, re.S)


def test_the_exam_has_thirty_different_variants():
    dealer = Dealer(read_text(EXAM), "1")
    dealer.deal([str(n) for n in range(30)], {})
    assert (dealer.distinct, dealer.refusals) == (30, [])
    assert len(results_of(dealer.exercise)) == 4


def test_each_question_in_the_table_names_one_result():
    paths = re.findall(r"^\| `(\w+\.[ABv][\w.]*)`", PAGE, re.M)
    asked = results_of(read_text(re.sub("preguntas: .*", f"preguntas: [{', '.join(paths)}]", EXAM)))
    assert [".".join(question.path) for question in asked] == paths
    assert len(paths) == 7


def test_the_templates_exist():
    names = re.findall(r"`(examen/\w+\.\w+)`", PAGE)
    assert names
    assert all((TEMPLATES / name).is_file() for name in names)
