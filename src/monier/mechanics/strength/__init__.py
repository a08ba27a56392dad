"""The strength of a section: bending with axial force by strain compatibility, and shear."""
