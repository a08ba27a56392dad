id: irc-6-loads
title: Impact on concrete bridges by IRC:6
description: >-
  It has no limits; give them in the case, or extend this pack. The code itself was not read. The
  effective width of a slab differs from axle to axle, so it is not here: give the share.
values:
  impact_fraction:
    source: IRC:6 clauses 208.2 and 208.3, as in OsdagBridge and two Indian design programs
    status: confirmed
    cases:
      - when: not given(vehicle_group)
        gap: the rule depends on the vehicle's group, which is irc-train, irc-wheeled or irc-tracked
      - when: vehicle_group == "irc-train" or vehicle_group == "irc-wheeled" and span > 12 m
        formula: min(4.5 m / (6 m + span), 0.5)
      - when: vehicle_group == "irc-wheeled"
        value: 0.25
      - when: vehicle_group == "irc-tracked" and span <= 40 m
        formula: min(max(0.25 - 0.15 * (span - 5 m) / 4 m, 0.1), 0.25)
      - gap: no source was found for this vehicle on this span
