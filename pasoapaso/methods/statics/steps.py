"""Statics: the reactions, and then the joints or the bars in the order in which they can be solved."""

from ...mechanics.analysis import Analysis
from ...mechanics.determinate import Equilibrium
from ...mechanics.equilibrium.resultants import resultants_of
from ...steps.worksheet import Worksheet
from .. import shared_steps as shared
from .solution import Statics


def fill(sheet: Worksheet, analysis: Analysis, record: Statics) -> None:
    shared.degree(sheet, analysis)
    shared.geometry(sheet)
    for solved in record.states:
        sheet.enter(solved.equilibrium.state)
        _state(sheet, solved.equilibrium)


def _state(sheet: Worksheet, statics: Equilibrium) -> None:
    structure, closed = statics.structure, statics.closing
    shared.explain(sheet, (step.resolution for step in statics.steps))
    sheet.step("resultantes", "Resultantes de las cargas repartidas", "En valor absoluto.")
    for resultant in resultants_of(structure, statics.state):
        if load := resultant.spread:
            shape = "" if load.is_uniform else f", {resultant.shape.figure}"
            sheet.ask(
                resultant.size, f"barra {resultant.bar}{shape}, {('horizontal', 'vertical')[resultant.direction]}"
            )
    shared.reactions(sheet, statics.reactions, None if structure.kind.is_truss else statics)
    sheet.step("axiles", "Axiles", "Positivos en tracción.", subject=closed)
    links = {statics.ends[name].axial[0]: name for name in statics.plan.partition.links}
    for force in statics.found.values():
        if force in links:
            sheet.ask(force, f"barra {links[force]}")
    note = f"El axil es positivo en tracción. {shared.SHEAR_SIGN} El momento, sobre la barra, en sentido antihorario."
    for passage in statics.passages:
        bar = passage.bar
        sheet.step("barra", f"Esfuerzos en los extremos de la barra {bar.name}", note, tag=bar.name)
        for first, second in zip(passage.entry[:2], passage.exit[:2]):
            if first.value != second.value:
                sheet.ask(first, shared.at_end(bar, passage.near))
                sheet.ask(second, shared.at_end(bar, 1 - passage.near))
            elif first.value:
                sheet.ask(first, f"barra {bar.name}")
        for end, face in ((passage.near, passage.entry), (1 - passage.near, passage.exit)):
            if face.moment.value:
                sheet.ask(face.moment, shared.at_end(bar, end))
    shared.maxima(sheet, closed)
