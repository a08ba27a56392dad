"""Turns bytes into plain data, with the place of every value. It knows no method and no key."""
