"""YAML, read with line numbers, size limits and stricter scalars."""
