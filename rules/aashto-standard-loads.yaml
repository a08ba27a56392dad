id: aashto-standard-loads
title: Impact and distribution of the AASHTO Standard Specifications
description: >-
  It has no limits; the rating packs extend it. The specifications themselves were not read. No
  source was found for the share of a concrete T-beam. Of several spans, the one with the greatest
  impact is taken for all, which is on the safe side.
values:
  impact_fraction:
    source: AASHTO Standard Specifications 3.8.2.1, as in civilpy and in a design sheet for a slab bridge
    status: confirmed
    cases:
      - when: &american not given(vehicle_group) or vehicle_group == "aashto"
        formula: min(50 ft / (span + 125 ft), 0.3)
      - gap: the Standard Specifications have no rule for this vehicle
  shear_impact_length:
    value: to-far-support
    source: AASHTO Standard Specifications 3.8.2.2, as quoted in the change log of a public moving-load program
    status: single-source
  wheel_strip_width:
    source: AASHTO Standard Specifications 3.24.3.2, as quoted by the Ohio DOT and in a design sheet for a slab bridge
    status: confirmed
    cases:
      - when: *american
        formula: min(4 ft + 0.06 * span, 7 ft)
      - gap: the Standard Specifications have no rule for this vehicle
