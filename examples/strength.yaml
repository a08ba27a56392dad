# A floor beam of 1925, by the rules of its day and by today's. The figures are made up.
#   monier check examples/strength.yaml --rules germany-1916 --rules en-1992-1-1-uls -o report.html
defaults:
  method: t-beam
  rules: en-1992-1-1-uls
  span: 6 m
  materials:
    concrete: B 160       # for the strength pack, like the steel
    steel: St I
    allowable_concrete: 40 kg/cm2   # for the rules of 1916
    allowable_steel: 1200 kg/cm2
  options: {hooked_bars: true, find_tolerable_loss: true}
  loads:
    - {type: self-weight, unit_weight: 2.4 t/m3}
    - {type: area, pressure: 100 kg/m2, width: 1.8 m}
    - {type: area, pressure: 300 kg/m2, width: 1.8 m, variable: true}
cases:
  - id: strength/sound
    section:
      width: 180 cm
      effective_width: 130 cm
      web_width: 25 cm
      flange_thickness: 10 cm
      height: 50 cm
      bars: [{area: 5Ø22, depth: 46 cm}]
      web_steel: [{area: 2Ø8, spacing: 20 cm}]
  - id: strength/corroded
    section:
      width: 180 cm
      effective_width: 130 cm
      web_width: 25 cm
      flange_thickness: 10 cm
      height: 50 cm
      bars: [{area: 5Ø22, depth: 46 cm, loss: 10 %}]
      web_steel: [{area: 2Ø8, spacing: 20 cm, loss: 15 %}]
