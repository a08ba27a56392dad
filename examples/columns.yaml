# Columns under four codes, and two sections of other outlines. The members are made up.
cases:
  - id: tied-biaxial
    method: column
    rules: aij-2010
    effective_length: 3.5 m
    section:
      width: 600 mm
      height: 600 mm
      perimeter_bars: 12-D25
      edge_distance: 65 mm
      ties: {bar: D13, spacing: 100 mm}
    materials: {concrete_strength: 24 MPa, steel: SD345}
    actions:
      - {name: dead + live, axial_force: 1650 kN, moment_x: 90 kNm, moment_y: 40 kNm}
      - name: earthquake
        term: short
        axial_force: 1900 kN
        moment_x: 380 kNm
        moment_y: 60 kNm
        shear_y: 220 kN
      - {name: uplift, term: short, axial_force: -200 kN, moment_x: 240 kNm}

  - id: slender
    method: column
    rules: italy-1992
    effective_length: 6 m
    section:
      width: 30 cm
      height: 40 cm
      perimeter_bars: 6Ø16
      bars_along_width: 3
      edge_distance: 4 cm
      ties: {bar: Ø8, spacing: 20 cm}
    materials: {concrete_strength: 25 MPa, steel: Fe B 38 k}
    actions:
      permanent: {axial_force: 300 kN, moment_x: 12 kNm}
      variable: {axial_force: 120 kN, moment_x: 10 kNm}

  - id: spiral
    method: column
    rules: thailand-wsd
    effective_length: 3.5 m
    section:
      diameter: 50 cm
      perimeter_bars: 8-DB25
      edge_distance: 5.65 cm
      ties: {bar: RB9, spacing: 5 cm, spiral: true}
    materials: {concrete_strength: 240 kg/cm2, steel: SD-40, spiral_yield: 4000 kg/cm2}
    actions: {axial_force: 100 t, moment_x: 6 tm}

  - id: american
    method: column
    rules: aci-318-63
    effective_length: 11 ft
    section:
      width: 16 in
      height: 16 in
      perimeter_bars: "8-#8"
      edge_distance: 2.5 in
      ties: {bar: "#3", spacing: 16 in}
    materials: {concrete_strength: 3000 psi, steel_yield: 40 ksi, modular_ratio: 9}
    actions:
      permanent: {axial_force: 90 kip, moment_x: 15 kip*ft, moment_y: 5 kip*ft}
      variable: {axial_force: 40 kip, moment_x: 10 kip*ft}

  - id: corner-wall
    method: general-section
    section:
      outline:
        - {x: 0 mm, y: 0 mm}
        - {x: 750 mm, y: 0 mm}
        - {x: 750 mm, y: 250 mm}
        - {x: 250 mm, y: 250 mm}
        - {x: 250 mm, y: 650 mm}
        - {x: 0 mm, y: 650 mm}
      bars:
        - {area: 1Ø20, x: 50 mm, y: 50 mm}
        - {area: 1Ø20, x: 700 mm, y: 50 mm}
        - {area: 1Ø20, x: 700 mm, y: 200 mm}
        - {area: 1Ø20, x: 200 mm, y: 200 mm}
        - {area: 1Ø20, x: 200 mm, y: 600 mm}
        - {area: 1Ø20, x: 50 mm, y: 600 mm}
    materials: {modular_ratio: 15, allowable_concrete: 8 MPa, allowable_steel: 140 MPa}
    actions: {axial_force: 200 kN, moment_x: 70 kNm, moment_y: -20 kNm}

  - id: plain-chimney
    method: general-section
    section: {diameter: 2.4 m, inner_diameter: 1.8 m}
    materials: {allowable_concrete: 3 MPa}
    actions: {axial_force: 1200 kN, moment_x: 600 kNm, moment_y: 400 kNm}
