"""A DataFrame gives what the same table gives as a file, or says why it cannot."""

import io
import subprocess
import sys
from decimal import Decimal

import numpy as np
import pandas as pd
import pint
import pytest

import monier
from support import said

TABLE = """\
id,method,rules,width [cm],effective_depth [cm],steel_area [cm2],moment [tm],shear [t]
1,melan-slab,melan-1905,100,12.125,8.1,0.5,1
2,melan-slab,melan-1905,100,12.125,8.1,1.5,2
"""


def frame():
    return pd.read_csv(io.StringIO(TABLE))


def outcome(source):
    return [(r.id, r.verdict, dict(r.working.values)) for r in monier.check(source)]


def with_levels(table, *groups):
    labels = [name.rstrip("]").partition(" [")[::2] for name in table.columns]
    upper = groups or [""] * len(labels)
    levels = [(group, *label) for group, label in zip(upper, labels, strict=True)]
    return table.set_axis(pd.MultiIndex.from_tuples(levels), axis=1)


@pytest.fixture(scope="module")
def expected(tmp_path_factory):
    file = tmp_path_factory.mktemp("frames") / "slabs.csv"
    file.write_text(TABLE)
    found = outcome(file)
    assert found[0][2]["steel_stress"] * 3 == pytest.approx(found[1][2]["steel_stress"])
    return found


SAME = {
    "as read": lambda t: t,
    "texts": lambda t: t.astype(str),
    "objects": lambda t: t.astype(object),
    "nullable": lambda t: t.convert_dtypes(),
    "categories": lambda t: t.astype("category"),
    "float32": lambda t: t.astype({"steel_area [cm2]": "float32"}),
    "ids as floats": lambda t: t.astype({"id": float}),
    "decimals": lambda t: t.assign(**{"steel_area [cm2]": Decimal("8.1")}),
    "ids as the index": lambda t: t.set_index("id"),
    "index and column": lambda t: t.set_index("id", drop=False),
    "an action in the index": lambda t: t.set_index(["id", "moment [tm]"]),
    "levels with units": with_levels,
    "levels with groups": lambda t: with_levels(t, "", "", "", *["section"] * 3, *["actions"] * 2),
    "saved with its index": lambda t: pd.read_csv(io.StringIO(t.to_csv())),
    "an empty row": lambda t: t.reindex([0, 7, 1]).reset_index(drop=True),
    "row by row": lambda t: [row for _, row in t.iterrows()],
    "two frames": lambda t: [t[:1], t[1:]],
    "a row of units": lambda t: pd.read_csv(
        io.StringIO(
            "id,method,rules,width,effective_depth,steel_area,moment,shear\n,,,cm,cm,cm2,tm,t\n"
            + TABLE.partition("\n")[2]
        )
    ),
}


@pytest.mark.parametrize("change", SAME.values(), ids=SAME)
def test_it_is_read_like_the_file(change, expected):
    assert outcome(change(frame())) == expected


def test_a_cell_may_be_a_quantity(expected):
    table = frame().drop(columns="width [cm]")
    table["width"] = pd.Series([pint.Quantity(1.0, "m")] * 2, dtype=object)
    assert outcome(table) == expected


@pytest.mark.parametrize(
    "value", [np.inf, True, pd.Timestamp("2020-01-02"), pd.Timedelta(1), [1, 2], 1j, "nan", b"1"]
)
def test_what_is_no_number_is_refused_with_its_place(value):
    table = frame().astype(object)
    table.iat[1, 7] = value
    first, second = monier.check(table)
    assert (first.verdict != "invalid", second.verdict) == (True, "invalid")
    error = second.messages[0]
    assert (error.path, error.line, error.column) == ("actions.shear", 2, "H")


@pytest.mark.parametrize("missing", [np.nan, None, pd.NA, pd.NaT])
def test_a_missing_value_is_named(missing):
    table = frame().astype(object)
    table.iat[0, 7] = missing
    first, second = monier.check(table)
    assert "NaN is read as an empty cell, in shear [t]" in said(first)
    assert "shear_stress" not in first.values
    assert "NaN" not in said(second)
    table.iat[0, 7] = "-"
    assert "NaN" not in said(monier.check(table)[0])


UNSAFE = {
    "unknown force": lambda t: t.assign(**{"P [kN]": 100.0}),
    "unknown force without a unit": lambda t: t.assign(M3=100.0),
    "unknown force in the index": lambda t: t.rename_axis("V2 [kN]"),
    "unknown group": lambda t: with_levels(t, *[""] * 7, "wind"),
    "repeated": lambda t: pd.concat([t, t["moment [tm]"]], axis=1),
    "repeated in the file": lambda t: t.assign(**{"moment [tm].1": 9.0}),
    "merged": lambda t: t.merge(t[["id", "shear [t]"]], on="id"),
    "index against column": lambda t: t.rename_axis("moment [tm]"),
    "no unit": lambda t: t.rename(columns={"moment [tm]": "moment"}),
    "no headings": lambda t: t.set_axis(range(8), axis=1),
    "no rows": lambda t: t[:0],
    "nothing": lambda t: pd.DataFrame(),
}


@pytest.mark.parametrize("change", UNSAFE.values(), ids=UNSAFE)
def test_nothing_is_guessed(change):
    assert {result.verdict for result in monier.check(change(frame()))} == {"invalid"}


def test_an_index_without_a_name_is_a_note_and_no_id():
    table = frame().drop(columns="id").set_axis(["S1", "S2"])
    found = [(result.id, result.notes) for result in monier.check(table)]
    assert found == [("row#1", {"index": "S1"}), ("row#2", {"index": "S2"})]


def test_other_sources_are_refused_by_name():
    with pytest.raises(TypeError, match="not as int"):
        monier.check([1])


def test_pandas_stays_optional():
    code = "import sys; sys.modules['pandas'] = None; import monier; monier.check([{}]).records()"
    subprocess.run([sys.executable, "-c", code], check=True)
