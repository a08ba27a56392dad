"""What `monier map` knows of the keys that it guesses."""

from monier.cases.projects.header import TableColumn
from monier.cases.tables.usual_headings import guessed_key

ACTIONS = frozenset(
    {"moment", "shear", "axial_force", "moment_x", "moment_y", "shear_x", "shear_y"}
)
SECTION = frozenset(
    {"width", "web_width", "flange_thickness", "height", "effective_depth"}
    | {"steel_area", "compression_steel_area", "bar_count", "bar_size", "perimeter_bars"}
)
ADVICE = {
    "height": "the overall depth, though old drawings write h for the effective depth",
    "effective_depth": "down to the steel, though old drawings write d for a thickness",
    "moment": "about the strong axis, sagging positive",
    "axial_force": "Monier takes compression as positive, and the - turns an export's sign",
    "moment_x": "bends the column over its height; if not, swap both the moments and the shears",
    "effective_length": "the buckling length, which may be more than the storey's height",
    "edge_distance": "to the centres of the bars",
    "type": "the schedule's row that describes the member",
}


def key_for(column: TableColumn) -> str | None:
    return next(filter(None, map(guessed_key, (column.name, *column.parts))), None)
