"""A pack that extends several packs."""

import pytest

from monier.catalogue import load_catalogue
from monier.rules.files import PackError
from monier.rules.library import PackLibrary
from pack_support import write_pack


def load(folder, body, **bases):
    for name, base in bases.items():
        write_pack(folder, base, f"{name}.yaml")
    catalogue = load_catalogue()
    return PackLibrary(catalogue.packs, catalogue.vocabularies).get(str(write_pack(folder, body)))


def refusal(folder, body, **bases):
    with pytest.raises(PackError) as caught:
        load(folder, body, **bases)
    (message,) = caught.value.messages
    return message


def ratio(n):
    return f"values:\n  modular_ratio: {{value: {n}, CITED}}\n"


BOTH_ORDERS = pytest.mark.parametrize(
    "extends", ["extends: [a.yaml, b.yaml]\n", "extends: [b.yaml, a.yaml]\n"]
)


def test_the_example_of_the_manual_has_the_values_of_both(tmp_path):
    pack = load(tmp_path, "extends: [is-456-2000, irc-6-loads]")
    assert {"allowable_steel", "impact_fraction"} <= pack.values.keys()


@pytest.mark.parametrize(
    ("a", "b", "key"),
    [
        (ratio(10), ratio(15), "values.modular_ratio"),
        (ratio(10), "values:\n  modular_ratio: {gap: not read}", "values.modular_ratio"),
        ("basis: strength", "basis: allowable-stress", "basis"),
        ("basis: strength", "values:\n  allowable_steel: {value: 140 MPa, CITED}", "basis"),
        (
            "means: {concrete_strength: cube_strength}",
            "means: {concrete_strength: cylinder_strength}",
            "means.concrete_strength",
        ),
        (
            "checks:\n  thick: {require: flange_thickness >= 8 cm, CITED}",
            "checks:\n  thick: {require: flange_thickness >= 6 cm, CITED}",
            "checks.thick",
        ),
    ],
)
def test_bases_that_disagree_are_refused(tmp_path, a, b, key):
    message = refusal(tmp_path, "extends: [a.yaml, b.yaml]", a=a, b=b)
    assert (message.line, message.path) == (2, "extends")
    assert message.text == f"a.yaml and b.yaml differ in {key}; give it in this pack"


@pytest.mark.parametrize(
    "body",
    [
        "extends: [aci-318-19, irc-6-loads]",
        "extends: [aci-318-19, a.yaml]\nbasis: strength",
        "extends: [aci-318-19, b.yaml]",
    ],
)
def test_a_strength_pack_goes_with_one_that_leaves_the_basis_to_it(tmp_path, body):
    limit = "values:\n  allowable_steel: {value: 140 MPa, CITED}"
    assert load(tmp_path, body, a=limit, b="extends: aci-318-19\n" + limit).is_strength


def test_helpers_of_one_name_are_to_be_renamed(tmp_path):
    def share(k, name):
        return f"values:\n  k: {{value: {k}, CITED}}\n  {name}: {{formula: k * 20 MPa, CITED}}"

    a, b = share(0.3, "allowable_concrete"), share(7, "allowable_steel")
    message = refusal(tmp_path, "extends: [a.yaml, b.yaml]", a=a, b=b)
    assert message.text.endswith("differ in values.k; rename this helper in one of them")


@BOTH_ORDERS
def test_the_pack_settles_a_disagreement_and_an_agreement_needs_nothing(tmp_path, extends):
    settled = load(tmp_path, extends + ratio(12), a=ratio(10), b=ratio(15))
    assert settled.values["modular_ratio"].value == 12
    assert load(tmp_path, extends, a=ratio(10), b=ratio(10)).values["modular_ratio"].value == 10


@BOTH_ORDERS
def test_a_common_base_counts_once_and_does_not_undo_a_replacement(tmp_path, extends):
    a, b = "extends: root.yaml\n" + ratio(10), f"extends: ../{tmp_path.name}/root.yaml"
    pack = load(tmp_path, extends, a=a, b=b, root="note: Old.\n" + ratio(15))
    assert (pack.values["modular_ratio"].value, pack.note) == (10, "Old.")


@BOTH_ORDERS
def test_a_helper_of_one_base_does_not_hide_a_key_from_the_other(tmp_path, extends):
    a = "values:\n  width: {value: 10, CITED}\n  modular_ratio: {formula: width, CITED}"
    b = "checks:\n  wide: {require: width >= 8 cm, CITED}"
    pack = load(tmp_path, extends, a=a, b=b)
    assert pack.values["modular_ratio"].formula.names == ["own_width"]
    assert pack.checks["wide"].demand.names == ["width"]


@pytest.mark.parametrize(
    ("body", "line", "cause"),
    [
        ("extends:\n  - melan-1905\n  - irc-6-load", 4, "did you mean irc-6-loads?"),
        ("extends: [melan-1905, office.yaml]", 2, "cycle"),
        ("extends: melan-1905, irc-6-loads", 2, "as a list: [melan-1905, irc-6-loads]"),
        ("extends: []", 2, "must not be empty"),
        ("extends: [1905]", 2, "give a text"),
        ("extends: {a: b}", 2, "give a text or a list"),
    ],
)
def test_a_bad_list_is_refused(tmp_path, body, line, cause):
    message = refusal(tmp_path, body)
    assert message.line == line
    assert cause in message.text
