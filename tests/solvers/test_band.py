"""Stages confined to the box around an interface give what they give on the whole domain."""

import numpy as np
import pytest

from symvof import Solver
from symvof.case import Grid
from symvof.language import (
    Define,
    Field,
    LocateInterface,
    Measure,
    Model,
    Parameter,
    Transport,
    ddt,
    div,
    dx,
    grad,
    integral,
    mag,
)

blob, edge, smooth = (Field(name, mirrored=True) for name in ("blob", "edge", "smooth"))
flux, gathered = Field("flux", vector=True), Field("gathered")
length = Parameter("length")


def solver_with(near, periodic):
    spread = div(dx**2 * grad(smooth)) / 4
    stages = [
        LocateInterface("locate", blob, margin=6),
        Define("edge", {edge: mag(grad(blob)), flux: grad(blob)}, near_interface=near),
        Transport(smooth, ddt(smooth), spread, start=edge, pseudo_steps=3, near_interface=near),
        Transport(gathered, ddt(gathered), div(flux) + smooth, near_interface=near),
        Measure("length", {length: integral(smooth)}, near_interface=near),
    ]
    grid = Grid(geometry="planar", lower=[0, 0], upper=[40, 50], cells=[40, 50])
    return Solver(Model(stages), grid, periodic=periodic, threads=1)


@pytest.mark.parametrize("periodic", [(), ("x", "y")], ids=["closed", "periodic"])
def test_the_band_follows_a_blob_that_jumps_and_vanishes(periodic):
    banded, whole = solver_with(True, periodic), solver_with(False, periodic)
    x, y = whole.centres
    random, boxes = np.random.default_rng(0), set()
    for number in range(40):
        a, b, radius = random.uniform(0, 40), random.uniform(0, 50), random.uniform(1, 6)
        for solver in (banded, whole):
            solver[blob] = np.maximum(radius - np.hypot(x - a, y - b), 0) * (number % 7 != 6)
            solver.step(1e9, max_step=1)
        for name in (edge, smooth, gathered, length):
            np.testing.assert_allclose(banded[name], whole[name], rtol=1e-12, atol=1e-13)
        for have, want in zip(banded[flux], whole[flux], strict=True):
            np.testing.assert_array_equal(have, want)
        boxes.add(banded._engine.program.band.cells.tobytes())
    assert len(boxes) > 10
