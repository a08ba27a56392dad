# An inner girder of a continuous T-beam bridge, rated at every section for four trucks.
# The figures are made up. No source was found for the share of such a girder, so it is given.
# By allowable stresses and by load factors, side by side:
#   monier check examples/three-span-girder.yaml --rules aashto-mbe-inventory \
#       --rules aashto-lfr-inventory --rules aashto-lfr-operating
id: girder
title: Three-span girder
method: t-beam
rules: aashto-mbe-inventory
spans: [40 ft, 50 ft, 40 ft]
section:
  width: 78 in
  effective_width: 78 in
  web_width: 18 in
  flange_thickness: 7 in
  height: 48 in
  bars:
    - {area: 6.24 in2, depth: 45 in}
    - {area: 3.12 in2, depth: 42 in, from: 4 ft, to: 31 ft}
    - {area: 3.12 in2, depth: 42 in, from: 51 ft, to: 79 ft}
    - {area: 3.12 in2, depth: 42 in, from: 99 ft, to: 126 ft}
    - {area: 4.68 in2, depth: 3 in}
    - {area: 7.8 in2, depth: 4 in, from: 28 ft, to: 52 ft}
    - {area: 7.8 in2, depth: 4 in, from: 78 ft, to: 102 ft}
  web_steel:
    - {area: 2-#5, spacing: 9 in, to: 28 ft}
    - {area: 2-#5, spacing: 7 in, from: 28 ft, to: 52 ft}
    - {area: 2-#5, spacing: 10 in, from: 52 ft, to: 78 ft}
    - {area: 2-#5, spacing: 7 in, from: 78 ft, to: 102 ft}
    - {area: 2-#5, spacing: 9 in, from: 102 ft}
materials:
  concrete_strength: 4000 psi
  steel: Grade 40
  allowable_shear: 60 psi
  allowable_shear_with_web_steel: 250 psi
options: {compression_steel: n, shear_depth: effective-depth, concrete_shares_shear: true}
loads:
  - {type: self-weight, unit_weight: 150 pcf}
  - {type: area, pressure: 25 psf, width: 6.5 ft}
  - {type: vehicle, name: [HS20, Type 3, Type 3S2, SU7], share: 0.54}
