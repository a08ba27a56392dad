id: old-materials
title: Characteristic strengths of old grades of concrete and steel
description: >-
  It has no limits; the strength packs extend it. A strength that the case gives comes before its
  grade. Where a source has two values for a grade, the lower is taken. The German concretes are not
  from the Nachrechnungsrichtlinie or the DBV Merkblatt, which were not read.
means: {concrete_strength: cylinder_strength}
values:
  characteristic_concrete:
    cases:
      - when: given(concrete_strength)
        formula: concrete_strength
        source: the case; taken as that of cylinders, and not as a mean
        status: confirmed
      - when: >-
          given(concrete) and (given(cube_strength) and cube_strength < named_cube_strength
          or given(mean_cube_strength) and mean_cube_strength < named_cube_strength)
        gap: the cubes are weaker than the grade, and no rule was found that turns them into cylinders
      - when: given(concrete)
        formula: strength_of_the_grade
        source: the grade
        status: confirmed
      - gap: it needs the strength of cylinders, or a grade; a strength of cubes will not do
  strength_of_the_grade:
    by: concrete
    status: single-source
    grades:
      B 120: &small_site
        value: 5.0 MPa
        source: Schnell, Fischer and Loch (2008), Table 2.1, as the program babo quotes it
        note: this is an estimate for an old grade from a small site, and does not replace tests
      B 160: {<<: *small_site, value: 6.7 MPa}
      B 225: {<<: *small_site, value: 10.1 MPa}
      B 300: {<<: *small_site, value: 15.5 MPa}
      B 450: &unsourced {gap: no source was found for this grade}
      B 600: *unsourced
      Bn 100: &of_1972
        value: 7.7 MPa
        source: Der Prüfingenieur 34 (2009), Table 4
        note: &estimate this is an estimate for an old grade, and does not replace tests
      Bn 150: &bn150 {<<: *of_1972, value: 11.6 MPa}
      Bn 250: &bn250 {<<: *of_1972, value: 19.3 MPa}
      Bn 350: &bn350 {<<: *of_1972, value: 27.1 MPa}
      Bn 450: &bn450 {<<: *of_1972, value: 34.8 MPa}
      Bn 550: &bn550 {<<: *of_1972, value: 42.5 MPa}
      B 10: *of_1972
      B 15: *bn150
      B 25: *bn250
      B 35: *bn350
      B 45: *bn450
      B 55: *bn550
      K150: &dutch
        value: 8 MPa
        source: &amsterdam the City of Amsterdam's program for slab bridges
        note: *estimate
      K160: {<<: *dutch, value: 9 MPa}
      K200: {<<: *dutch, value: 11 MPa}
      K225: {<<: *dutch, value: 13 MPa}
      K250: {<<: *dutch, value: 13.5 MPa}
      K300: {<<: *dutch, value: 19 MPa}
      K400: {<<: *dutch, value: 28 MPa}
      K450: {<<: *dutch, value: 32 MPa}
      K500: {<<: *dutch, value: 33 MPa}
      K600: {<<: *dutch, value: 40 MPa}
      M15: &indian {gap: "this grade is of cubes, and no rule was found that turns them into cylinders; it needs materials.cylinder_strength"}
      M20: *indian
      M25: *indian
      M30: *indian
      M35: *indian
      M40: *indian
      M45: *indian
      M50: *indian
  named_cube_strength:
    source: a grade is named after its strength of cubes; those from B 10 to B 55, and the Indian ones, in MPa
    status: inferred
    by: concrete
    grades:
      {B 120: 120 kg/cm2, B 160: 160 kg/cm2, B 225: 225 kg/cm2, B 300: 300 kg/cm2,
       B 450: 450 kg/cm2, B 600: 600 kg/cm2, Bn 100: 100 kg/cm2, Bn 150: 150 kg/cm2,
       Bn 250: 250 kg/cm2, Bn 350: 350 kg/cm2, Bn 450: 450 kg/cm2, Bn 550: 550 kg/cm2,
       B 10: 10 MPa, B 15: 15 MPa, B 25: 25 MPa, B 35: 35 MPa, B 45: 45 MPa, B 55: 55 MPa,
       K150: 150 kg/cm2, K160: 160 kg/cm2, K200: 200 kg/cm2, K225: 225 kg/cm2, K250: 250 kg/cm2,
       K300: 300 kg/cm2, K400: 400 kg/cm2, K450: 450 kg/cm2, K500: 500 kg/cm2, K600: 600 kg/cm2,
       M15: 15 MPa, M20: 20 MPa, M25: 25 MPa, M30: 30 MPa, M35: 35 MPa, M40: 40 MPa, M45: 45 MPa,
       M50: 50 MPa}
  is_german_grade:
    formula: >-
      concrete == "B 120" or concrete == "B 160" or concrete == "B 225" or concrete == "B 300"
      or concrete == "B 450" or concrete == "B 600" or concrete == "Bn 100" or concrete == "Bn 150"
      or concrete == "Bn 250" or concrete == "Bn 350" or concrete == "Bn 450" or concrete == "Bn 550"
      or concrete == "B 10" or concrete == "B 15" or concrete == "B 25" or concrete == "B 35"
      or concrete == "B 45" or concrete == "B 55"
    source: the grades above
    status: confirmed
  is_dutch_grade:
    formula: >-
      concrete == "K150" or concrete == "K160" or concrete == "K200" or concrete == "K225"
      or concrete == "K250" or concrete == "K300" or concrete == "K400" or concrete == "K450"
      or concrete == "K500" or concrete == "K600"
    source: the grades above
    status: confirmed
  characteristic_steel:
    cases:
      - when: given(steel_yield)
        formula: steel_yield
        source: the case
        status: confirmed
      - when: given(steel)
        formula: yield_of_the_grade
        source: the grade
        status: confirmed
      - gap: it needs the steel's yield stress or grade
  yield_of_the_grade:
    by: steel
    status: inferred
    note: the least yield stress of an old grade is taken as characteristic; that does not replace tests
    grades:
      St I: &german
        value: 2200 kg/cm2
        source: DIN 1045:1972, Table 6, as in the Dienstblatt des Senats von Berlin and in the program babo
      St II: &st_ii {value: 340 MPa, source: the program babo}
      St III: &st_iii {<<: *german, value: 4200 kg/cm2}
      St IV: &st_iv {<<: *german, value: 5000 kg/cm2}
      BSt 22/34: *german
      BSt 34/50: *st_ii
      BSt 42/50: *st_iii
      BSt 50/55: *st_iv
      St 52: {value: 3500 kg/cm2, source: "German rules of 1932, § 7 no. 4 b, for thick bars"}
      St 37: {gap: "the German sources give no yield stress; for the Dutch steel of that name, write QR22"}
      St 00: &no_yield {gap: no source for its yield stress was found}
      Aq 42: *no_yield
      Aq 50: *no_yield
      Aq 60: *no_yield
      QR22: &qr22 {value: 220 MPa, source: *amsterdam, status: single-source}
      1.B: *qr22
      QR24: {<<: *qr22, value: 240 MPa}
      QR30: {<<: *qr22, value: 300 MPa}
      QR32: {<<: *qr22, value: 320 MPa}
      QR36: {<<: *qr22, value: 360 MPa}
      QR40: {<<: *qr22, value: 400 MPa}
      QR42: {<<: *qr22, value: 420 MPa}
      QR48: {<<: *qr22, value: 480 MPa}
      Grade 33: &american
        value: 33 ksi
        source: ASTM A15, as reported by CRSI and in the 2019 California Building Code, Table 31F-7-2
      Grade 40: {<<: *american, value: 40 ksi}
      Grade 50: {<<: *american, value: 50 ksi}
      Grade 60: &named {value: 60 ksi, source: a grade is named after its yield stress}
      Fe250: {<<: *named, value: 250 MPa}
      Fe415: {<<: *named, value: 415 MPa}
      Fe500: {<<: *named, value: 500 MPa}
contradictions:
  cube_figure:
    when: >-
      concrete_strength > 0 MPa and not given(cylinder_strength) and (is_german_grade or is_dutch_grade)
      and concrete_strength > 0.9 * named_cube_strength
    text: >-
      this is about the strength of the grade's cubes, but it is read as one of cylinders; give
      materials.cylinder_strength, or give it as mean_cube_strength and let the grade count
