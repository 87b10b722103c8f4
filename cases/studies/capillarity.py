"""Clean drops and bubbles that tension alone holds still or sets swinging."""

import numpy as np

from symvof.verify import Plot, Trial, at_most, below, within

from ..references import lamb_frequency, viscous_oscillation


def static_drop(trial: Trial) -> None:
    """A planar drop at rest, at a Laplace number of 12000. The spurious capillary number
    μ max|u|/σ and the jump between the mean pressures of the pure phases are taken at t = 2."""
    plot = Plot("Spurious currents", "t", "log10 of μ max|u|/σ")
    resolutions = (32, 64, 128) if trial.full else (32, 64)
    currents = {}
    for cells in resolutions:
        drop = trial.run("static-drop", {"grid.cells": [cells, cells]})
        history, alpha, pressure = drop.history, drop.fields["alpha"], drop.fields["pressure"]
        capillary = np.sqrt(0.5 / 12000) * history["max_speed"]
        currents[cells] = capillary[-1]
        jump = pressure[alpha > 1 - 1e-4].mean() - pressure[alpha < 1e-4].mean()
        of_currents, of_jump = (at_most(1e-5), within(0.005)) if cells == 64 else (None, None)
        trial.check(f"μ max|u|/σ at {cells}²", currents[cells], accurate=of_currents)
        trial.check(f"Pressure jump at {cells}²", jump / 4 - 1, "%", accurate=of_jump)
        late = history["time"] > 0.01
        trial.curve(plot, f"{cells}²", history["time"][late], np.log10(capillary[late]))
    coarse, fine = resolutions[-2:]
    basis = "" if trial.full else "The target is that the currents fall from 64² to 128²."
    ratio = currents[fine] / currents[coarse]
    trial.check(f"Currents at {fine}² over those at {coarse}²", ratio, accurate=below(1, basis))


def resting_bubble(trial: Trial) -> None:
    """A planar air bubble, 30 µm across, in water for 100 capillary times sqrt(ρ R³/σ)."""
    bubble = trial.run("resting-bubble")
    history = bubble.history
    x, y = history["gas_centroid_x"], history["gas_centroid_y"]
    drift = np.hypot(x - x[0], y - y[0]) / bubble.mesh.widths[0][0]
    trial.check("Largest drift", drift.max(), "cells", accurate=below(0.1))
    plot = Plot("Drift of the centroid", "t (µs)", "cells")
    trial.curve(plot, "drift", 1e6 * history["time"], drift)


def oscillating_drop(trial: Trial) -> None:
    """A drop in a gas, at 24 cells per radius, swings for four periods with an amplitude of 2 %.
    The frequency comes from the zeros of the mean axial velocity of its upper half."""
    history = trial.run("oscillating-drop").history
    swinging = history["time"] > 0.3
    time, velocity = history["time"][swinging], history["liquid_velocity_z"][swinging]
    before = np.flatnonzero(velocity[:-1] * velocity[1:] < 0)
    zeros = time[before] - velocity[before] * np.diff(time)[before] / np.diff(velocity)[before]
    frequency = np.pi / np.diff(zeros).mean()

    lamb = lamb_frequency(tension=1, radius=1, densities=(1, 1e-3), dimensions=3)
    viscous, decay = viscous_oscillation(
        tension=1, radius=1, densities=(1, 1e-3), viscosities=(2e-3, 4e-5), dimensions=3
    )
    trial.check("Frequency against Lamb's", frequency / lamb - 1, "%", accurate=within(0.01))
    trial.check("Frequency against the viscous mode's", frequency / viscous - 1, "%")
    plot = Plot("Upper half of the drop", "t", "mean axial velocity")
    # In the second mode u_z = z da/dt, and a hemisphere's centroid is at 3/8.
    linear = -3 / 8 * 0.02 * viscous * np.exp(-decay * time) * np.sin(viscous * time)
    trial.curve(plot, "symvof", history["time"], history["liquid_velocity_z"])
    trial.curve(plot, "viscous mode", time, linear, "reference")
