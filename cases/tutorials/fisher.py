"""Use the compiler alone: a population spreads by Fisher's equation, as a travelling wave."""

import numpy as np

import symvof
from symvof.case import Grid
from symvof.language import Field, Model, Transport, Value, ddt, div, grad, implicit

n = Field("n")
model = Model(
    [Transport(n, ddt(n), implicit(div(grad(n))) + n * (1 - n))],
    boundaries={n: {"x_min": Value(1), "x_max": Value(0)}},
)
grid = Grid(geometry="planar", lower=[-30, 0], upper=[30, 1], cells=[240, 4])
solver = symvof.Solver(model, grid, periodic=["y"])
x, y = solver.centres


def wave(time: float) -> np.ndarray:
    return (1 + np.exp(x / np.sqrt(6) - 5 * time / 6)) ** -2


solver[n] = wave(0)
solver.run(until=5, max_step=0.002)

error = np.abs(solver[n] - wave(5)).max()
print(f"After {solver.steps} steps, the largest error is {error:.1e}")
