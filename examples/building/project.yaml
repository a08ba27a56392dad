# The beams and columns of a made-up office of two storeys. The tables stand as they were exported.
defaults:
  method: double-reinforcement
  rules: is-456-2000
  materials: {concrete: M25, steel: Fe415}
members:
  - file: beam-schedule.csv
    keys:
      id: "{Mark}"
      width: "{b}"
      height: "{h}"
      bars[0].area: "{Top bars}"
      bars[0].depth: "{d top}"
      bars[1].area: "{n}Ø{dia}"
      bars[1].depth: "{d}"
      web_steel[0].area: "2Ø{Stirrup}"
      web_steel[0].spacing: "{s}"
    notes: [Drawing]
  - file: column-schedule.csv
    keys:
      id: "{Mark}"
      method: column
      effective_length: "{Length}"
      width: "{b}"
      height: "{h}"
      perimeter_bars: "{Bars}"
      bars_along_width: "{Top row}"
      edge_distance: "{Edge}"
      ties.bar: "Ø{Tie}"
      ties.spacing: "{s}"
    notes: [Drawing]
forces:
  - file: beam-forces.csv
    keys:
      id: "{Story}/{Label}"
      type: "{Section}"
      name: "{Output Case}"
      moment: "{M3}"
      shear: "{V2}"
    where: {Output Case: "Service*"}
    ignore: [T]
  - file: column-forces.csv
    keys:
      id: "{Story}/{Column}"
      type: "{Section}"
      name: "{Output Case}"
      axial_force: "-{P}"  # the program takes tension as positive
      moment_x: "{M3}"
      moment_y: "{M2}"
      shear_y: "{V2}"
      shear_x: "{V3}"
    where: {Output Case: "Service*"}
    ignore: [T]
