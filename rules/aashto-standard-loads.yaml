id: aashto-standard-loads
title: Impact and distribution of the AASHTO Standard Specifications
