"""Every case by every method that it lists, against values from a separate 80-digit solver."""

import pytest
from support.cases import WITH_MOVEMENTS, refused_cases, solved_cases

from pasoapaso.cli import main


@pytest.mark.parametrize(
    ("case", "method"),
    [pytest.param(case, method, id=f"{case.name}-{method}") for case in solved_cases() for method in case.methods],
)
def test_expected_values(case, method):
    result = case.solve(method)
    assert result["metodo"] == method
    assert case.faults(result, with_movements=method in WITH_MOVEMENTS) == []


@pytest.mark.parametrize(("path", "cause"), [pytest.param(*pair, id=pair[0].stem) for pair in refused_cases()])
def test_refused_with_its_cause_and_no_file_written(path, cause, tmp_path, capsys):
    assert main(["resolver", str(path), "-o", str(tmp_path)]) == 2
    printed = capsys.readouterr()
    assert cause.lower() in printed.err.replace(path.stem, "").lower()
    assert "Traceback" not in printed.err
    assert not printed.out
    assert not list(tmp_path.iterdir())
