id: en-1992-1-1-flanges
title: The effective width of a flange by EN 1992-1-1:2004
description: >-
  It has no limits; the two EN packs extend it. Clause 5.3.2.1 was read in the Blueprints library,
  at dlubal.com and in a machine-read copy.
values:
  zero_moment_distance:
    source: a simple span has its zero moments at the supports
    status: confirmed
    cases:
      - when: not given(span_count)
        formula: span
        note: the beam is taken as simply supported; if it is not, give options.zero_moment_distance
      - when: span_count == 1
        formula: span
      - formula: 0.7 * span
        source: EN 1992-1-1 Figure 5.2, for an inner span, as quoted by Dlubal and in a copy
        note: an end span may have 0.85 times its length; give options.zero_moment_distance for that
  overhang:
    source: EN 1992-1-1 5.3.2.1(3), as in Blueprints and in a copy; both sides are taken as equal
    status: confirmed
    cases:
      - when: flange == "both"
        formula: (width - web_width) / 2
      - formula: width - web_width
  effective_overhang:
    formula: min(0.2 * zero_moment_distance, 0.2 * overhang + 0.1 * zero_moment_distance, overhang)
    source: EN 1992-1-1 eqs 5.7a and 5.7b, as in Blueprints, at Dlubal and in a copy
    status: confirmed
  effective_width:
    source: EN 1992-1-1 eq. 5.7, as in Blueprints and in a copy
    status: confirmed
    cases:
      - when: flange == "both"
        formula: 2 * effective_overhang + web_width
      - formula: effective_overhang + web_width
