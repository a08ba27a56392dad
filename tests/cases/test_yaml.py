"""YAML and JSON files: their forms, their traps and their limits."""

import io
import json
import random
import textwrap

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

import monier
from monier.cases.documents import yaml_chunks
from monier.reading import text as text_module
from monier.reading.json import json_document
from monier.reading.text import Text
from monier.reading.yaml.documents import documents
from monier.reading.yaml.simple import simple_document
from support import MAIN_RIB, changed, check_one, check_text, said


def dump(data, **options):
    return yaml.safe_dump(data, sort_keys=False, allow_unicode=True, **options)


RIB = dump(MAIN_RIB)
ITEM = "  - " + textwrap.indent(RIB, "    ").lstrip()
BARE = changed(MAIN_RIB, materials=None)
DEFAULTS = {"materials": MAIN_RIB["materials"]}
LISTED = {"cases": [BARE, BARE], "defaults": DEFAULTS}


def read(text, is_json=False):
    chunks = yaml_chunks(Text(io.BytesIO(text.encode())), "file", "stem", is_json)
    return [raw for chunk in chunks for raw in chunk.cases(None)]


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.yaml", f"%YAML 1.2\n---\n{RIB}...\n--- # none\n--- # second\n{RIB}---\n"),
        ("a.yaml", f"# two\n{ITEM}\n# more\n{ITEM}"),
        ("a.yaml", f"cases:  # two\n\n{ITEM}{ITEM}".rstrip()),
        ("a.yaml", dump(LISTED)),
        ("a.yaml", dump(LISTED).replace(" ", "\u00a0")),
        ("a.yaml", dump(LISTED, default_flow_style=True)),
        ("a.yaml", textwrap.indent(dump(LISTED), "  ")),
        ("a.yaml", dump({"defaults": DEFAULTS, "cases": [BARE]}) + f"---\n{RIB}"),
        ("a.yaml", f"cases:\n  - &rib\n    {ITEM[4:]}  - <<: *rib\n    title: again\n"),
        ("a.yaml", json.dumps(LISTED)),
        ("a.json", json.dumps(LISTED, indent="\t")),
        ("a.json", "\t" + json.dumps([MAIN_RIB, MAIN_RIB], separators=(",", ":"))),
        ("a.json", f"{json.dumps(MAIN_RIB)}\n{json.dumps(MAIN_RIB)}\n"),
    ],
)
def test_every_form_gives_the_same_two_cases(tmp_path, name, text):
    results, expected = check_text(tmp_path, text, name), check_one(MAIN_RIB)
    assert [(r.id, r.utilisation) for r in results] == [
        ("a#1", expected.utilisation),
        ("a#2", expected.utilisation),
    ]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_yaml_in_other_encodings(tmp_path, encoding):
    case = changed(MAIN_RIB, id="Süd", section={"steel_area": "4Ø38"})
    (tmp_path / "a.yaml").write_text(dump(case), encoding=encoding, newline="\r\n")
    (result,) = monier.check(tmp_path)
    assert (result.id, result.utilisation) == ("Süd", check_one(case).utilisation)


def test_json_keeps_its_numbers_and_escapes():
    text = '{"id": "\\ud83c\\udfd7 a\\/b \\\\ud83c", "n": 6.667, "title": null, "x": NaN}'
    (raw,) = read(text, is_json=True)
    assert raw.data == {**json.loads(text), "x": "NaN"}


@pytest.mark.parametrize("typed", ["1.10", "007", "1e3", "no", "2024-01-02", "1:30"])
def test_an_id_stays_as_typed(tmp_path, typed):
    assert check_text(tmp_path, f"id: {typed}\n{RIB}")[0].id == typed


@pytest.mark.parametrize(
    ("old", "new", "key", "cause"),
    [
        ("45 cm2", "3 #8", "section.steel_area", 'comment; write "3 #8" in quotes'),
        ("45 cm2", "2-#8 + 3 #6  # as drawn", "section.steel_area", '"2-#8 + 3 #6"'),
        ("45 cm2", "#4@12 in", "section.steel_area", '"#4@12 in"'),
        ("\n  moment: 1551825 kgcm", " {moment: 15,5 tm}", "actions.moment", '"15,5 tm"'),
        ("\n  moment: 1551825 kgcm", " {moment: 1,551,825 kgcm}", "actions.moment", "1,551,825"),
        ("method: t-beam", "method: t-beam\nspans: [4,5 m, 6 m]", "spans[0]", '"4,5 m"'),
        ("45 cm2", "45 cm2\n  steel_area: 90 cm2", "section.steel_area", "repeated"),
        ("\n  moment: 1551825 kgcm", " {area: 3 #8, b: 1}", None, "starts a comment"),
        ("  width", "\twidth", None, "a tab cannot indent"),
        ("web_width: ", "web_width:", None, "a space must follow the colon"),
        ("method:", "title: Hall: north\nmethod:", None, "colon needs quotes"),
        ("45 cm2", "45\x00 cm2", None, "control character"),
        ("45 cm2", "!!python/name:os.getcwd", None, "tags such as"),
        ("45 cm2", "*steel", None, "*steel has no"),
        ("ratio: 15", "ratio: .nan", "materials.modular_ratio", "finite"),
        ("1551825", "inf", "actions.moment", "finite"),
    ],
)
def test_a_trap_is_refused_with_its_cause(tmp_path, old, new, key, cause):
    (result,) = check_text(tmp_path, RIB.replace(old, new))
    assert result.verdict == "invalid"
    assert [m for m in result.messages if m.path == key and cause in m.text and m.line], said(
        result
    )


def test_true_comments_are_no_trap(tmp_path):
    text = RIB.replace("45 cm2", "45 cm2 #2 on the drawing").replace("o: 15", "o: 15 # 10 in 1932")
    assert check_text(tmp_path, text)[0].utilisation == check_one(MAIN_RIB).utilisation


def test_an_id_cut_by_a_comment_gets_a_warning(tmp_path):
    (result,) = check_text(tmp_path, f"id: rib #3\n{RIB}")
    assert result.id == "rib"
    assert '"rib #3" in quotes' in said(result)


def test_a_fault_follows_its_anchor():
    cases = read("cases:\n- section: &s\n    steel_area: 3 #8\n- section: *s\n")
    assert [[f.path for f in raw.faults] for raw in cases] == [[("section", "steel_area")]] * 2


def test_a_broken_anchor_does_not_leave_an_older_one_in_force():
    first, broken, last = read("- a: &x 1\n- b: &x [2\n- c: *x\n")
    assert (first.data, broken.data, last.data) == ({"a": 1}, None, None)


@pytest.mark.parametrize("slip", ["title: 'open", "title: [open", " title: a\nb", "title: \x01"])
def test_a_syntax_error_loses_no_other_case(tmp_path, slip):
    for text in (
        f"{RIB}---\n{slip}\n---\n{RIB}",
        f"cases:\n{ITEM}  -\n{textwrap.indent(slip, '    ')}\n{ITEM}",
    ):
        first, broken, last = check_text(tmp_path, text)
        assert broken.verdict == "invalid"
        assert first.source.line < broken.source.line < last.source.line
        assert first.utilisation == last.utilisation == check_one(MAIN_RIB).utilisation


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("a.yaml", f"cases:\n{ITEM}defaults: [\n", "not valid YAML"),
        ("a.yaml", f"cases:\n{ITEM}defaults: 3\n", "takes a group"),
        ("a.yaml", f"cases:\n{ITEM}default:\n  span: 6 m\n", "only `defaults`"),
        ("a.yaml", f"cases:\n{ITEM}cases:\n{ITEM}", "repeated"),
        ("a.yaml", "cases:\n  method: t-beam\n", "takes a list"),
        ("a.yaml", "# nothing\n", "no case was found"),
        ("a.yaml", f"```yaml\n{RIB}```\n", "remove the ```"),
        ("a.json", '{\n // rib\n "method": "t-beam"\n}', "no // comments"),
        ("a.json", json.dumps(LISTED)[:-5], "not valid JSON"),
        ("a.json", json.dumps([MAIN_RIB] * 2).replace("}, {", "} {"), "not valid JSON"),
    ],
)
def test_no_case_is_checked_under_a_broken_frame(tmp_path, name, text, cause):
    (result,) = check_text(tmp_path, text, name)
    assert result.verdict == "invalid"
    assert cause in said(result)


def _laughs(first, line):
    return first + "".join(line.format(n, ", ".join([f"*a{n - 1}"] * 9)) for n in range(1, 30))


LIMITS = {
    "aliases": (_laughs("a0: &a0 [x]\n", "a{0}: &a{0} [{1}]\n"), "aliases expanded"),
    "merges": (_laughs("a0: &a0 {x: 1}\n", "a{0}: &a{0} {{<<: [{1}]}}\n"), "aliases expanded"),
    "brackets": ("a: " + "[" * 200_000, "nested more than 40"),
    "json": ("[" * 200_000 + "]" * 200_000, "nested more than 40"),
    "dashes": ("a:\n" + "- " * 100_000, "nested more than 40"),
    "indents": ("".join(f"{' ' * n}a:\n" for n in range(400)), "nested more than 40"),
    "chain": ("a0: &a0 x\n" + "".join(
        f"a{n}: &a{n} [*a{n - 1}]\n" for n in range(1, 99)), "nested more than 40"),
    "circle": ("a: &a [*a]", "*a has no"),
    "list": ("spans: [" + "1 m, " * 200_000 + "]", "at most 10000 entries"),
    "value": ("title: " + "x" * 10_001, "at most 10000 characters"),
    "line": ("title: " + "x" * 10_100_000, "at most 10000000 characters"),
}  # fmt: skip


@pytest.mark.parametrize("name", LIMITS)
def test_past_a_limit_comes_a_refusal(tmp_path, name):
    text, cause = LIMITS[name]
    (result,) = check_text(tmp_path, text, "a.json" if name == "json" else "a.yaml")
    assert result.verdict == "invalid"
    assert cause in said(result)


def test_mappings_have_the_same_limits():
    circle, wide = {"method": "t-beam"}, ["x"]
    circle["section"] = circle
    for _ in range(30):
        wide = [wide] * 9
    assert "contains itself" in said(check_one(circle))
    assert "at most 100000 values" in said(check_one({"spans": wide}))
    assert "at most 10000 entries" in said(check_one({"spans": iter(int, 1)}))


@pytest.mark.parametrize(
    ("elsewhere", "mark"),
    [
        ("span: 6,6 m", "comma"),
        ("spans:\n- 6,6 m", "comma"),
        ("moment: 1.551.825 kgcm", "comma"),
        ("span: 6.6 m", "point"),
        ("span: 6,600 m", "unknown"),
        ("concrete: 1.2.4", "unknown"),
        ("title: 'span: 6,6 m'", "unknown"),
        ("title: x  # span: 6,6 m", "unknown"),
        ("span: 6,6 m\nstation: 3.3 m", "mixed"),
    ],
)
def test_only_values_settle_the_decimal_mark_and_wherever_they_stand(elsewhere, mark):
    assert read("a: 1\n---\n" * 500 + elsewhere)[0].decimal_mark() == mark


def test_a_point_among_decimal_commas_groups_thousands(tmp_path):
    text = RIB.replace("1551825", "137.180") + f"---\nspan: 6,6 m\n{RIB}"
    expected = check_one(changed(MAIN_RIB, actions={"moment": "137180 kgcm"}))
    assert check_text(tmp_path, text)[0].utilisation == expected.utilisation


_words = st.text("ab -#:&*[]{},'\"\\\n", max_size=6).map("v{}".format)
_keys = st.sampled_from(["a", "b", "c"])
_values = st.recursive(
    _words | st.integers(0, 99),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(_keys, inner, max_size=3),
    max_leaves=5,
)


@given(
    cases=st.lists(st.dictionaries(_keys, _values, min_size=1), min_size=1, max_size=5),
    form=st.sampled_from(["documents", "list", "before", "after", "json"]),
    block=st.integers(1, 40),
    flow=st.sampled_from([False, None]),
)
@settings(max_examples=80)
def test_cutting_agrees_with_the_whole_file_as_pyyaml_loads_it(cases, form, block, flow):
    shared = {"shared": [1, 2]}  # used twice, it is written as an anchor and aliases
    cases = [case | {"s": shared} for case in cases]
    whole = {"cases": cases, "defaults": {"z": shared}}
    text = {
        "documents": lambda: yaml.safe_dump_all(cases, default_flow_style=flow),
        "list": lambda: textwrap.indent(dump(cases, default_flow_style=flow), "  "),
        "before": lambda: dump(dict(reversed(whole.items())), default_flow_style=flow),
        "after": lambda: dump(whole, default_flow_style=flow),
        "json": lambda: json.dumps(whole, indent=flow),
    }[form]()
    loaded = list(yaml.safe_load_all(text)) if form == "documents" else yaml.safe_load(text)
    if isinstance(loaded, dict):
        loaded = [loaded["defaults"] | case for case in loaded["cases"]]
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(text_module, "_BLOCK", block)
        patch.setattr("monier.reading.yaml.cutting._LONGEST_HEAD", 100)
        patch.setattr("monier.reading.entries.CHUNK_LENGTH", 2)
        raws = read(text, is_json=form == "json")
    assert [raw.data for raw in raws] == loaded
    if form != "json":
        nodes = list(yaml.compose_all(text))
        if form != "documents":
            groups = [nodes[0]] if form == "list" else [value for _, value in nodes[0].value]
            nodes = next(node.value for node in groups if node.id == "sequence")
        assert [raw.source.line for raw in raws] == [node.start_mark.line + 1 for node in nodes]


_lines = st.tuples(
    st.sampled_from(["", "", "", "  ", "  ", "    ", " ", "- ", "  - ", "    - "]),
    st.sampled_from(["a", "b", "c", "d", "e", "id", "steel_area", "# a", "true"]),
    st.sampled_from([":"] * 8 + [" :", ""]),
    st.sampled_from(
        [""] * 6
        + [" 1.500", " 15", " -1.5 tm ", " 1,5 m", " true", " null", " 3 #8", " a: b", " 4Ø20"]
        + [" '1'", ' "a b"', " ''", " {a: 1, id: 2}", " {a: 1,5 m}", " {a: 1, a: 2}", " a\u00a0"]
        + [" [{a: 1}, {b: 2 m}]", " [{a: 1, a: 2}]", " [1]"]
    )
    | st.text("a1 -.,'\"{}[]#&*!|>%@?\t\x85", max_size=4).map(" {}".format),
).map("".join)


@given(st.lists(_lines, min_size=1, max_size=4), st.booleans())
@settings(max_examples=300)
def test_the_short_cut_agrees_with_the_parser(lines, has_marker):
    text = "---\n" * has_marker + "\n".join(lines) + "\n"
    if simple := simple_document(text, 7):
        assert [simple] == list(documents(text, 7))


def test_the_short_cut_agrees_on_lists_however_they_are_indented():
    rng, taken = random.Random(3), 0
    items = [
        "a:",
        "b:",
        "c: 1",
        "d: 2 m",
        "- {a: 1}",
        "- a: 1",
        "- b:",
        "- c: [{id: 1.10}]",
        "{a: 1}",
    ]
    for _ in range(20_000):
        lines = [
            " " * rng.choice([0, 2, 2, 4, 4, 6]) + rng.choice(items)
            for _ in range(rng.randint(1, 4))
        ]
        text = "\n".join(["e:", *lines, ""])
        if simple := simple_document(text, 3):
            taken += "- " in text
            assert [simple] == list(documents(text, 3)), text
    assert taken > 300


def test_json_has_the_same_data_and_lines_by_either_parser():
    case = changed(MAIN_RIB, id=1.10, spans=["4 m", [], {"a": [1.5, None, True]}], title='a"{')
    for indent in (None, 0, 2):
        text = json.dumps(case, indent=indent)
        assert [json_document(text, 5)] == list(documents(text, 5, is_json=True))


def test_json_with_what_only_yaml_allows_still_opens(tmp_path):
    loose = json.dumps(MAIN_RIB).replace('"method"', "method")[:-1] + ",}"
    for text in (loose, f"[{loose},]", f'{{"cases": [{loose}],}}'):
        assert [result.verdict for result in check_text(tmp_path, text, "a.json")] == ["pass"]


@pytest.mark.parametrize("text", [RIB, f"---\n# a rib\n\n{RIB}", ITEM.replace("-", " ", 1)])
def test_the_short_cut_is_taken_for_an_ordinary_case(text):
    assert simple_document(text, 1).data == MAIN_RIB
