"""The equation language."""
