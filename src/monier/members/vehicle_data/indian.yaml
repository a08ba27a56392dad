name: IRC Class A
title: Train of eight axles
source: IRC:6 clause 204.1, as in ASTRA Pro and an Indian design program
status: confirmed
group: irc-train
forces: [27 kN, 27 kN, 114 kN, 114 kN, 68 kN, 68 kN, 68 kN, 68 kN]
spacings: [1.1 m, 3.2 m, 1.2 m, 4.3 m, 3 m, 3 m, 3 m]
following_gap: 18.5 m
note: A second train may follow; its least distance has a single source.
gauge: 1.8 m
---
name: IRC Class B
title: Train of eight axles
source: IRC:6 clause 204.1, as in ASTRA Pro and OsdagBridge
status: confirmed
group: irc-train
forces: [16 kN, 16 kN, 68 kN, 68 kN, 41 kN, 41 kN, 41 kN, 41 kN]
spacings: [1.1 m, 3.2 m, 1.2 m, 4.3 m, 3 m, 3 m, 3 m]
following_gap: 18.5 m
note: A second train may follow; its least distance has a single source.
---
name: IRC Class 70R wheeled
title: Seven axles
source: IRC:6 clause 204.1, as in ASTRA Pro and two Indian design programs
status: confirmed
group: irc-wheeled
forces: [80 kN, 120 kN, 120 kN, 170 kN, 170 kN, 170 kN, 170 kN]
spacings: [3.96 m, 1.52 m, 2.13 m, 1.37 m, 3.05 m, 1.37 m]
note: One vehicle stands on the member, since no source gives the distance to the next.
aliases: [IRC 70R wheeled]
---
name: IRC Class 70R bogie
title: Two axles
source: IRC:6 clause 204.1, as in OsdagBridge and an Indian design program
status: confirmed
group: irc-wheeled
forces: [200 kN, 200 kN]
spacings: [1.22 m]
aliases: [IRC 70R bogie]
---
name: IRC Class 70R tracked
title: Two tracks
source: IRC:6 clause 204.1, as in ASTRA Pro, OsdagBridge and an Indian design program
status: confirmed
group: irc-tracked
forces: [700 kN]
track_length: 4.57 m
following_gap: 30 m
gauge: 2.06 m
tyre_width: 0.84 m
note: The load is not spread beyond its tracks. Their gauge has a single source.
aliases: [IRC 70R tracked]
---
name: IRC Class AA tracked
title: Two tracks
source: IRC:6 clause 204.1, as in OsdagBridge, an Indian design program and course notes
status: confirmed
group: irc-tracked
forces: [700 kN]
track_length: 3.6 m
gauge: 2.05 m
tyre_width: 0.85 m
note: One vehicle stands on the member, and its load is not spread beyond its tracks.
aliases: [IRC AA tracked]
