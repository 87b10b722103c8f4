"""Add a first-order reaction to the dissolved surfactant, whose amount then decays as exp(-kt)."""

import numpy as np

import symvof
from symvof.equations.fields import c_B
from symvof.language import Model, Parameter

k = Parameter("k", "1/s")


def react(model: Model) -> None:
    model.add_term("bulk", -k * c_B)


case = symvof.Case(
    grid={"geometry": "axisymmetric", "lower": [0, 0], "upper": [1.5, 1.5], "cells": [24, 24]},
    liquid={"region": "r^2 + z^2 < 1"},
    flow={"mode": "rest"},
    surfactant={"bulk": "1 + z", "bulk_diffusivity": 0.1},
    parameters={"k": 2},
    time={"end": 1},
)
history = symvof.Simulation(case, edit=react).run().history

remaining = history["surfactant_bulk"] / history["surfactant_bulk"][0]
error = np.abs(remaining - np.exp(-2 * history["time"])).max()
print(f"{remaining[-1]:.4f} of the surfactant remains; the largest error is {error:.1e}")
