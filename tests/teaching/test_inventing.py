import pytest

from pasoapaso.cli import main
from pasoapaso.mechanics.analysis import analyse
from pasoapaso.methods.registry import inventable
from pasoapaso.methods.solving import solve
from pasoapaso.reading import read_file, read_text
from pasoapaso.teaching.inventing import LEVELS, invent

EVERY_KIND = pytest.mark.parametrize(("method", "level"), [(m, level) for m in inventable() for level in LEVELS])


@EVERY_KIND
def test_each_sort_of_problem_is_solved_by_its_method_without_warnings(method, level):
    texts = [invent(method, level, seed) for seed in range(40)]
    one_of_each = {text.splitlines()[0]: text for text in texts}
    assert len(set(texts)) >= 36
    assert len(one_of_each) >= 3
    for text in one_of_each.values():
        solution = solve(read_text(text))
        assert [run.method for run in solution.runs] == [method]
        assert solution.warnings == ()
        assert len(solution.analysis.structure.bars) <= 13
        assert all(any(map(any, outcome.reactions.values())) for outcome in solution.main.outcomes[:1])


@pytest.mark.parametrize(("level", "degrees"), [(1, {1}), (2, {1, 2}), (3, {2, 3})])
def test_the_force_method_gets_more_unknowns_with_the_level(level, degrees):
    assert {analyse(read_text(invent("fuerzas", level, seed))).degree.value for seed in range(25)} == degrees


@pytest.mark.parametrize(("level", "sways"), [(1, 0), (2, 0), (3, 1)])
def test_cross_sways_only_at_the_last_level(level, sways):
    assert {analyse(read_text(invent("cross", level, seed))).sway.degree for seed in range(25)} == {sways}


def test_the_first_line_is_the_command_that_repeats_the_exercise(capsys):
    assert main(["inventar", "--metodo", "Estática", "--nivel", "2"]) == 0
    first = capsys.readouterr().out
    assert main(first.splitlines()[0].split()[2:]) == 0
    assert capsys.readouterr().out == first


def test_a_file_is_written_once_and_never_replaced(tmp_path, capsys):
    path = tmp_path / "problema.yaml"
    assert main(["inventar", "-m", "cross", "--semilla", "1", "-o", str(path)]) == 0
    written = path.read_bytes()
    assert read_file(path).methods == ("cross",)
    assert main(["inventar", "-m", "cross", "--semilla", "2", "-o", str(path)]) == 2
    assert "Ya existe" in capsys.readouterr().err
    assert path.read_bytes() == written
