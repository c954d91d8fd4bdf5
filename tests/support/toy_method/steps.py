from pasoapaso.methods import shared_steps as shared
from pasoapaso.steps.step import Ask, Cause, Mistake, Slip, Step, in_state

_HALF_ARM = Mistake("Has tomado como brazo la mitad de la ménsula.")


def steps(analysis, record):
    yield Step("luz", data=lambda: {"luz": record.cases[0].length})
    for case in record.cases:
        yield from in_state(case.closing.state, [_moment(case), *shared.closing(case.closing)])


def _moment(case):
    def asks():
        yield Ask(case.moment, "en el empotramiento", slips=[Slip(Cause(_HALF_ARM), {case.length: case.length / 2})])

    return Step("momento", "La carga por su brazo", data=lambda: {"P": case.load, "M": case.moment}, asks=asks)
