"""A symbolic, code-generating solver for two-phase flow with soluble surfactants."""
