"""Change the weight w(α) with which the published method draws surfactant to the interface.

A disc turns once, so its surfactant should come back to where it started.
"""

import numpy as np

import symvof
from symvof.equations.fields import alpha
from symvof.language import Model


def linear_weight(model: Model) -> None:
    model.redefine("w", 1 - 2 * alpha)


case = symvof.load_case("rotating-disc")
case = case.updated({"grid.cells": [64, 64], "numerics.preset": "published"})

errors = {}
for name, edit in {"published": None, "linear": linear_weight}.items():
    rim = symvof.Simulation(case, edit=edit).run().interface()
    exact = (1 + np.cos(np.arctan2(rim["y"], rim["x"]))) / 2
    errors[name] = np.abs(rim["gamma"] - exact).mean()
    print(f"{name} weight: the mean error of gamma is {errors[name]:.4f}")
