"""Expands a case into situations, runs, reduces and rates them. It knows no method."""
