"""Reports name a check in words, and records give each vehicle's rating."""

import pytest

import monier
from monier.reports.phrases import keys_as_words

GIRDER = {
    "method": "melan-slab",
    "span": "40 ft",
    "section": {"width": "18 in", "effective_depth": "40 in", "steel_area": "8 in2"},
    "materials": {
        "modular_ratio": 9,
        "allowable_concrete": "2000 psi",
        "allowable_steel": "20000 psi",
        "allowable_shear": "300 psi",
    },
    "loads": [{"type": "vehicle", "name": ["HS20 truck", "H20 truck"], "share": 0.5, "impact": 0}],
}


def test_keys_become_words_but_symbols_and_paths_stay():
    text = "x_shear_stress governs at M_p and sigma_max; give options.depth_step"
    assert keys_as_words(text) == text.replace("x_shear_stress", "x shear stress")


def test_the_calculation_names_the_governing_check_in_words():
    (result,) = monier.check(GIRDER)
    assert "holds; steel stress governs" in result.explain()


def test_a_record_has_the_rating_factor_of_each_vehicle():
    """By statics: mid-span halves the distance between a heavy axle and the resultant."""
    (record,) = monier.check(GIRDER).records()
    heavy, light = record["rating_factor: HS20 truck"], record["rating_factor: H20 truck"]
    assert heavy == record["rating_factor"]
    hs20, h20 = 72 * (20 - 7 / 3) ** 2 / 40 - 8 * 14, 40 * (20 - 1.4) ** 2 / 40
    assert light / heavy == pytest.approx(hs20 / h20, rel=2e-3)
