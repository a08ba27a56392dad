# The beams of a made-up office of two storeys. Both tables stand as they were exported.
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
