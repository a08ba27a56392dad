"""From the loads to the verdict, in the order of the report."""

from monier.plugin import Length, Sheet
from monier_edge_beam_plate import formulas as f
from monier_edge_beam_plate import results
from monier_edge_beam_plate.checks import check_members
from monier_edge_beam_plate.continuous import governing_stretch, report_support
from monier_edge_beam_plate.deck import Deck, DeckLoading
from monier_edge_beam_plate.keys import PlateCase
from monier_edge_beam_plate.loads import MovingVehicle
from monier_edge_beam_plate.model import beam_sizes, deck_of, loading_of
from monier_edge_beam_plate.names import EXTREMES
from monier_edge_beam_plate.pictures import draw_deck
from monier_edge_beam_plate.search import Search, most_variable_loads
from monier_edge_beam_plate.solution import Solution

_MOST_HARMONICS = 6000
_WIDEST = 50  # b/l


def analyse(case: PlateCase, sheet: Sheet) -> None:
    given = case.section.beams
    beams = {side: beam_sizes(sheet, case, side, beam) for side, beam in given.items()}
    deck = deck_of(case, beams)
    loading, stretch = loading_of(sheet, case, deck, beams), None
    if len(case.spans) > 1:
        stretch = governing_stretch(sheet, case.spans, loading)
        deck, loading = deck._replace(span=stretch.length), stretch.of(loading)
    harmonics = _harmonics(sheet, deck, loading)
    variable = [
        index
        for index, load in enumerate(case.loads)
        if load.variable and not isinstance(load, MovingVehicle)
    ]
    search = Search(deck, loading, harmonics)
    solution = Solution(deck, loading, harmonics, search, stretch.start if stretch else 0, variable)
    _state_the_limits(sheet, case, loading)

    layout = results.report_mid_span(sheet, solution)
    results.report_beam_theory(sheet, deck, beams, results.report_statics(sheet, solution, layout))
    if stretch:
        report_support(sheet, stretch)
    results.report_points(sheet, solution, case.points)
    draw_deck(sheet, solution, given, layout)
    if search.is_too_large:
        text = "there are too many patches and wheels to search the deck; join some of them"
        sheet.out_of_range(text, "loads")
    if sheet.wants(EXTREMES):
        results.report_extremes(sheet, solution)
    check_members(sheet, case, solution)


def _harmonics(sheet: Sheet, deck: Deck, loading: DeckLoading) -> int:
    if deck.width > _WIDEST * deck.span:
        sheet.out_of_range(f"it is over {_WIDEST} times the span", "section.width")
    least = loading.least_size(deck)
    if f.harmonics(deck.span, least) > _MOST_HARMONICS:
        size = sheet.show(least, Length)
        if least == deck.width:
            sheet.out_of_range(f"{size} is too narrow for a plate of this span", "section.width")
        text = f"a patch of {size} is too small for the series; spread it to the slab's mid-plane"
        sheet.out_of_range(text, "loads")
    sheet.heading("Series")
    return int(sheet.value("harmonics", f.harmonics, deck.span, least))


def _state_the_limits(sheet: Sheet, case: PlateCase, loading: DeckLoading) -> None:
    beams = case.section.beams.values()
    if beams and not case.options.beam_torsion:
        sheet.warn(
            "Gilg neglects the beams' torsion and lateral bending, which is not always safe: they "
            "make the slab hog at its edges; beam_torsion: true counts them",
            "options.beam_torsion",
        )
    if any(beam.eccentricity < 0 for beam in beams):
        sheet.warn("the slab hangs from an upstand; the steel that hangs it up is not checked")
    if len(loading.variable) > (most := most_variable_loads(loading)):
        beside = " beside a vehicle" if loading.vehicle else ""
        text = (
            f"the combinations of over {most} variable loads{beside} are too many to try, so they "
            "act all together or not at all; wheels that move together are one vehicle"
        )
        sheet.incomplete(text, "loads")
