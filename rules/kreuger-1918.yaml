id: kreuger-1918
title: The stresses of Kreüger's beams with clinker bricks (1918)
description: >-
  For concrete with a cube strength of 240 kg/cm² and bricks of about 1000 kg/cm². The tests went
  up to 140 kg/cm² in the clinker. It is an article's proposal, not a code.
values:
  allowable_concrete:
    value: 40 kg/cm2
    source: Kreüger, Armierter Beton, May 1918, p. 81
    status: single-source
  allowable_clinker:
    value: 150 kg/cm2
    source: Kreüger, Armierter Beton, May 1918, p. 81
    status: single-source
  allowable_steel:
    value: 1000 kg/cm2
    source: Kreüger, Armierter Beton, May 1918, p. 81, the design of the test beams
    status: single-source
  modular_ratio:
    gap: the article gives no moduli
  allowable_shear:
    gap: the article has no shear check
  allowable_shear_with_web_steel:
    gap: the article has no shear check
  concrete_shares_shear:
    gap: the article has no shear check
  allowable_bond:
    gap: the article has no bond check
  effective_width:
    gap: the article treats only rectangles
