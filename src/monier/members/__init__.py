"""A whole member: its spans and loads, its statics, and the places where it is checked."""
