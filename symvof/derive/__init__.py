"""Symbolic derivations from a sorption rate law."""
