"""What the methods say of their actions, both by allowable stresses and by strength."""

from monier.plugin import Sheet
from monier_column.keys import SectionActions


def ask_for_axial_force(sheet: Sheet) -> None:
    sheet.incomplete("no axial force is given; write 0 kN if there is none", "actions")


def ask_for_any_force(sheet: Sheet) -> None:
    sheet.incomplete("no axial force or moment is given; write 0 kN if there is none", "actions")


def assume_missing_forces_are_zero(sheet: Sheet, actions: SectionActions) -> None:
    if None in (actions.axial_force, actions.moment_x, actions.moment_y):
        sheet.assume("An axial force or moment that is not given is zero.")


def leave_out_buckling(sheet: Sheet) -> None:
    sheet.not_checked("buckling", "buckling and the rules for columns; the method column has them")
