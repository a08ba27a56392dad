name: H10
aliases: [H10-44]
title: Truck or lane load, whichever is worse
source: AASHO specifications of 1941, as quoted in Interregional Highways
status: single-source
note: One truck stands in the lane. Its tyre patch has a single source.
group: aashto
gauge: 6 ft
tyre_width: 20 in
tyre_length: 10 in
lane_width: 10 ft
worst_of:
  - name: truck
    forces: [4 kip, 16 kip]
    spacings: [14 ft]
  - name: lane
    lane_load: 0.32 klf
    moment_force: 9 kip
    shear_force: 13 kip
    second_force: true
---
name: H15
aliases: [H15-44]
title: Truck or lane load, whichever is worse
source: AASHTO Standard Specifications 3.7 and 3.11, as quoted in Interregional Highways and by Oasys GSA
status: confirmed
note: One truck stands in the lane. Its tyre patch has a single source.
group: aashto
gauge: 6 ft
tyre_width: 20 in
tyre_length: 10 in
lane_width: 10 ft
worst_of:
  - name: truck
    forces: [6 kip, 24 kip]
    spacings: [14 ft]
  - name: lane
    lane_load: 0.48 klf
    moment_force: 13.5 kip
    shear_force: 19.5 kip
    second_force: true
---
name: H20
aliases: [H20-44]
title: Truck or lane load, whichever is worse
source: AASHTO Standard Specifications 3.7 and 3.11, as quoted by the NPCA, in civilpy and by Oasys GSA
status: confirmed
note: One truck stands in the lane. Its tyre patch has a single source.
group: aashto
gauge: 6 ft
tyre_width: 20 in
tyre_length: 10 in
lane_width: 10 ft
worst_of:
  - name: truck
    forces: [8 kip, 32 kip]
    spacings: [14 ft]
  - name: lane
    lane_load: 0.64 klf
    moment_force: 18 kip
    shear_force: 26 kip
    second_force: true
---
name: HS15
aliases: [HS15-44]
title: Truck with a semitrailer or lane load, whichever is worse
source: AASHTO Standard Specifications 3.7 and 3.11, as quoted in Interregional Highways and by Oasys GSA
status: confirmed
note: One truck stands in the lane. Its tyre patch has a single source.
group: aashto
gauge: 6 ft
tyre_width: 20 in
tyre_length: 10 in
lane_width: 10 ft
worst_of:
  - name: truck
    forces: [6 kip, 24 kip, 24 kip]
    spacings: [14 ft, {min: 14 ft, max: 30 ft}]
  - name: lane
    lane_load: 0.48 klf
    moment_force: 13.5 kip
    shear_force: 19.5 kip
    second_force: true
---
name: HS20
aliases: [HS20-44]
title: Truck with a semitrailer or lane load, whichever is worse
source: AASHTO Standard Specifications 3.7 and 3.11, as quoted by the Ohio DOT, in civilpy and by Oasys GSA
status: confirmed
note: One truck stands in the lane. Its tyre patch has a single source.
group: aashto
gauge: 6 ft
tyre_width: 20 in
tyre_length: 10 in
lane_width: 10 ft
worst_of:
  - name: truck
    forces: [8 kip, 32 kip, 32 kip]
    spacings: [14 ft, {min: 14 ft, max: 30 ft}]
  - name: lane
    lane_load: 0.64 klf
    moment_force: 18 kip
    shear_force: 26 kip
    second_force: true
---
name: Alternate military
title: Two axles
source: a posting in the SEAINT archive, which cites no clause
status: single-source
group: aashto
forces: [24 kip, 24 kip]
spacings: [4 ft]
---
name: Type 3
title: Legal truck
source: AASHTO Manual for Bridge Evaluation, Figure D6A-1, as in WSDOT's bridge libraries and in civilpy
status: confirmed
group: aashto
forces: [16 kip, 17 kip, 17 kip]
spacings: [15 ft, 4 ft]
---
name: Type 3S2
aliases: [3S2]
title: Legal truck with a semitrailer
source: AASHTO Manual for Bridge Evaluation, Figure D6A-1, as in WSDOT's bridge libraries and in civilpy
status: confirmed
group: aashto
forces: [10 kip, 15.5 kip, 15.5 kip, 15.5 kip, 15.5 kip]
spacings: [11 ft, 4 ft, 22 ft, 4 ft]
---
name: Type 3-3
title: Legal truck with a trailer
source: AASHTO Manual for Bridge Evaluation, Figure D6A-1, as in WSDOT's bridge libraries and in civilpy
status: confirmed
group: aashto
forces: [12 kip, 12 kip, 12 kip, 16 kip, 14 kip, 14 kip]
spacings: [15 ft, 4 ft, 15 ft, 16 ft, 4 ft]
note: The legal lane load is not applied, since no source says when it is.
---
name: SU4
title: Single-unit truck
source: AASHTO Manual for Bridge Evaluation, Figure D6A-2, as in WSDOT's bridge libraries and in civilpy
status: confirmed
group: aashto
forces: [12 kip, 8 kip, 17 kip, 17 kip]
spacings: [10 ft, 4 ft, 4 ft]
---
name: SU5
title: Single-unit truck
source: AASHTO Manual for Bridge Evaluation, Figure D6A-2, as in WSDOT's bridge libraries and in civilpy
status: confirmed
group: aashto
forces: [12 kip, 8 kip, 8 kip, 17 kip, 17 kip]
spacings: [10 ft, 4 ft, 4 ft, 4 ft]
---
name: SU6
title: Single-unit truck
source: AASHTO Manual for Bridge Evaluation, Figure D6A-2, as in WSDOT's bridge libraries and in civilpy
status: confirmed
group: aashto
forces: [11.5 kip, 8 kip, 8 kip, 17 kip, 17 kip, 8 kip]
spacings: [10 ft, 4 ft, 4 ft, 4 ft, 4 ft]
---
name: SU7
title: Single-unit truck
source: AASHTO Manual for Bridge Evaluation, Figure D6A-2, as in WSDOT's bridge libraries and in civilpy
status: confirmed
group: aashto
forces: [11.5 kip, 8 kip, 8 kip, 17 kip, 17 kip, 8 kip, 8 kip]
spacings: [10 ft, 4 ft, 4 ft, 4 ft, 4 ft, 4 ft]
---
name: NRL
title: Notional rating load
source: WSDOT's bridge libraries, which cite no clause
status: single-source
group: aashto
forces: [6 kip, 8 kip, 8 kip, 17 kip, 17 kip, 8 kip, 8 kip, 8 kip]
spacings: [{min: 6 ft, max: 14 ft}, 4 ft, 4 ft, 4 ft, 4 ft, 4 ft, 4 ft]
---
name: EV2
title: Emergency vehicle
source: FHWA memorandum of 3 November 2016, as in WSDOT's bridge libraries and in civilpy
status: confirmed
group: aashto
forces: [24 kip, 33.5 kip]
spacings: [15 ft]
---
name: EV3
title: Emergency vehicle
source: FHWA memorandum of 3 November 2016, as in WSDOT's bridge libraries and in civilpy
status: confirmed
group: aashto
forces: [24 kip, 31 kip, 31 kip]
spacings: [15 ft, 4 ft]
---
name: HL-93
title: Truck or tandem, each with the lane load
source: AASHTO LRFD 3.6.1.2, 3.6.1.3.1 and Table 3.6.2.1-1, as in WSDOT's bridge libraries, civilpy and PyCBA
status: confirmed
note: >-
  All axles act, also one that relieves. The two trucks count for every hogging moment; that their
  lane load is reduced too has a single source.
group: aashto-lrfd
impact: 0.33
lane_has_impact: false
worst_of:
  - name: truck
    forces: [8 kip, 32 kip, 32 kip]
    spacings: [14 ft, {min: 14 ft, max: 30 ft}]
    lane_load: 0.64 klf
  - name: tandem
    forces: [25 kip, 25 kip]
    spacings: [4 ft]
    lane_load: 0.64 klf
  - name: two trucks
    forces: [8 kip, 32 kip, 32 kip]
    spacings: [14 ft, 14 ft]
    following_gap: 50 ft
    lane_load: 0.64 klf
    factor: 0.9
    hogging_only: true
---
name: Cooper E80
title: Two engines and their train, on both rails
source: AREMA Manual, chapter 15, as in mlob, civilpy and PyCBA
status: confirmed
group: railway
forces: [40 kip, 80 kip, 80 kip, 80 kip, 80 kip, 52 kip, 52 kip, 52 kip, 52 kip, 40 kip, 80 kip, 80 kip, 80 kip, 80 kip, 52 kip, 52 kip, 52 kip, 52 kip]
spacings: [8 ft, 5 ft, 5 ft, 5 ft, 9 ft, 5 ft, 6 ft, 5 ft, 8 ft, 8 ft, 5 ft, 5 ft, 5 ft, 9 ft, 5 ft, 6 ft, 5 ft]
trailing_load: 8 klf
trailing_gap: 5 ft
aliases: [E80]
