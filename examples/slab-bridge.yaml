# A slab bridge of 16 ft, from its drawing: one foot of its width. The pack gives the impact and
# the strip under a wheel. The design sheet that it comes from finds 22 534 lb·ft, and that the
# slab is a little too thin.
id: slab
title: Slab bridge under HS20
method: melan-slab
rules: aashto-mbe-inventory
span: 16 ft
section: {width: 1 ft, height: 12 in, effective_depth: 10.5 in, steel_area: 1.58 in2/ft}
materials: {concrete_strength: 3000 psi, steel: Grade 40}
loads:
  - {type: self-weight, unit_weight: 150 pcf}
  - {type: area, pressure: 30 psf}
  - {type: vehicle, name: HS20}
