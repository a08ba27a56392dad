id: din-1045-1932
title: DIN 1045 (1932), part A; partial
description: >-
  Read in single machine-read pages of the commentary, Erläuterungen zu den Eisenbeton-Bestimmungen
  1932 (goobi.tib.eu, 1840086904). A haunch counts up to a slope of 1:3, which haunch_width must
  respect. The rules for columns beyond their axial stress are not applied.
values:
  effective_width:
    source: DIN 1045 (1932) § 25 no. 3 a, as quoted in its 1932 commentary
    status: single-source
    note: the code has further caps, which this pack lacks, so the width can be too large
    cases:
      - when: flange == "both"
        formula: web_width + 12 * flange_thickness + 2 * min(haunch_width, 3 * flange_thickness)
      - formula: web_width + 4.5 * flange_thickness + min(haunch_width, 3 * flange_thickness)
        status: inferred
  min_flange_thickness:
    value: 7 cm
    source: DIN 1045 (1932) § 25, as quoted in its 1932 commentary
    status: single-source
  allowable_axial:
    value: 35 kg/cm2
    source: DIN 1045 (1932) § 29 no. 3, as quoted in its 1932 commentary
    status: single-source
    note: this is for ordinary cement; with high-grade cement give 45 kg/cm²
  modular_ratio:
    gap: its value of 15 was read for columns, frames and arches, but not for beams
  allowable_concrete:
    gap: the tables of bending stresses, in § 29, were not read
  allowable_steel:
    gap: the tables of bending stresses, in § 29, were not read
  allowable_shear:
    gap: its 4 kg/cm², or 6 kg/cm² with a bent-up bar, was read for ribbed floors only
  allowable_shear_with_web_steel:
    gap: the page that sets it was not read
  concrete_shares_shear:
    gap: that web steel takes all of the shear was read for ribbed floors only
  allowable_bond:
    gap: the page that sets it was not read
checks:
  least_flange_thickness:
    when: given(flange_thickness) and flange_thickness < 7 cm
    require: flange_thickness >= 7 cm
    source: DIN 1045 (1932) § 25, as quoted in its 1932 commentary
    status: single-source
