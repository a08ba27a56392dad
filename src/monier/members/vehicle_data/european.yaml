name: LM1
title: Load model 1 in lane 1, a tandem with the lane load
source: EN 1991-2 4.3.2 and Table 4.2, as in XC, Oasys GSA and PyCBA
status: confirmed
group: eurocode
forces: [300 kN, 300 kN]
spacings: [1.2 m]
lane_load: 27 kN/m
impact: 0
gauge: 2 m
tyre_width: 0.4 m
tyre_length: 0.4 m
lane_width: 3 m
aliases: [LM1 lane 1, EN 1991-2 LM1, Load model 1]
note: >-
  This is one lane, without national factors. That the loads include impact is inferred. Gauge and
  tyre patch have a single source.
---
name: LM1 lane 2
title: Load model 1 in lane 2, a tandem with the lane load
source: EN 1991-2 4.3.2 and Table 4.2, as in XC, Oasys GSA and PyCBA
status: single-source
group: eurocode
forces: [200 kN, 200 kN]
spacings: [1.2 m]
lane_load: 7.5 kN/m
impact: 0
gauge: 2 m
tyre_width: 0.4 m
tyre_length: 0.4 m
lane_width: 3 m
aliases: [EN 1991-2 LM1 lane 2]
note: >-
  This is one lane, without national factors. That the loads include impact is inferred. Gauge and
  tyre patch have a single source.
---
name: LM1 lane 3
title: Load model 1 in lane 3, a tandem with the lane load
source: EN 1991-2 4.3.2 and Table 4.2, as in XC, Oasys GSA and PyCBA
status: single-source
group: eurocode
forces: [100 kN, 100 kN]
spacings: [1.2 m]
lane_load: 7.5 kN/m
impact: 0
gauge: 2 m
tyre_width: 0.4 m
tyre_length: 0.4 m
lane_width: 3 m
aliases: [EN 1991-2 LM1 lane 3]
note: >-
  This is one lane, without national factors. That the loads include impact is inferred. Gauge and
  tyre patch have a single source.
