id: en-1992-1-1-sls
title: EN 1992-1-1:2004, the stress limits in service, with its recommended values
extends: en-1992-1-1-flanges
means: {concrete_strength: cylinder_strength}
description: >-
  Give the actions of the characteristic combination; concrete_strength is fck and steel_yield is
  fyk. Clause 7.2 was read as quoted at dlubal.com and usingeurocodes.com. National annexes, the bound of
  linear creep (0.45 fck), crack widths and deflection are not applied.
note: only the stresses in service are checked, not the ultimate limit state
values:
  allowable_concrete:
    formula: 0.6 * concrete_strength
    source: EN 1992-1-1 7.2(2), for exposure XD, XF and XS, as quoted by Dlubal and usingeurocodes.com
    status: confirmed
  allowable_steel:
    formula: 0.8 * steel_yield
    source: EN 1992-1-1 7.2(5), as quoted by Dlubal and usingeurocodes.com
    status: confirmed
  modular_ratio:
    gap: no single value was found in the standard
  allowable_shear:
    gap: no limit on shear in service was found in the standard
  allowable_shear_with_web_steel:
    gap: no limit on shear in service was found in the standard
  concrete_shares_shear:
    gap: no rule for shear in service was found in the standard
  allowable_bond:
    gap: no limit on bond in service was found in the standard
not_checked:
  ultimate_limit_state:
    text: the ultimate limit state
  crack_width:
    when: given(is_slab)  # a beam or a slab
    text: crack widths, and the least steel that goes with them
