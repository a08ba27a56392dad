id: esselborn-1908
title: The stresses of Esselborn's Lehrbuch des Hochbaues (1908)
description: What the book's example of a continuous beam uses. It is a textbook's practice, not a code.
values:
  modular_ratio:
    value: 15
    source: Esselborn, Lehrbuch des Hochbaues (1908), the example after table III
    status: single-source
  allowable_concrete:
    value: 40 kg/cm2
    source: Esselborn, Lehrbuch des Hochbaues (1908), the example after table III
    status: single-source
  allowable_steel:
    value: 1000 kg/cm2
    source: Esselborn, Lehrbuch des Hochbaues (1908), the example after table III
    status: single-source
  compression_steel:
    value: n
    source: Esselborn, Lehrbuch des Hochbaues (1908), eqs 25 and 26
    status: single-source
  effective_width:
    gap: the pages that were read have no rule for the flange
  allowable_shear:
    gap: the pages that were read end before any allowable shear stress
  allowable_shear_with_web_steel:
    gap: the pages that were read end before any allowable shear stress
  concrete_shares_shear:
    gap: the pages that were read end before any rule for web steel
  allowable_bond:
    gap: the pages that were read end before any allowable bond stress
