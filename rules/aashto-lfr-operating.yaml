id: aashto-lfr-operating
title: AASHTO Manual for Bridge Evaluation, load factor rating, operating level; partial
extends: aashto-lfr-inventory
description: It differs from the inventory level in the factor on the variable loads alone.
values:
  variable_factor:
    value: 1.3
    source: AASHTO MBE 6B.4.1, as in the Ohio DOT's seminar and in two rating programs
    status: confirmed
