"""The interface and its surfactant in flows whose effect is known exactly."""

import numpy as np

from symvof import Simulation
from symvof.verify import Plot, Trial, at_least, at_most, below

from ..references import expanding_drop_gamma, rotating_disc_gamma

FIRST_ORDER = at_least(0.8)


def expanding_drop(trial: Trial) -> None:
    """A source inflates a sphere to four times its area. The errors of Γ on α = 0.5 at 4 τ0 are
    the paper's norms, relative to the initial Γ_0 = 1, which is 4.1 times the diluted Γ."""
    plot = Plot("Γ on the finest grid", "angle from the axis", "Γ")
    spacings = (0.2, 0.1, 0.05, 0.025) if trial.full else (0.2, 0.1, 0.05)
    norms: dict[str, dict[float, float]] = {"L1": {}, "L2": {}, "L∞": {}}
    for dx in spacings:
        cells = round(3 / dx)
        for drop in trial.outputs("expanding-drop", {"grid.cells": [cells, 2 * cells]}):
            points = drop.interface()
            angle = np.arctan2(points["r"], points["z"])
            exact = expanding_drop_gamma(angle, drop.time)
            if dx == spacings[-1]:
                trial.curve(plot, f"t = {drop.time:.2f}", angle, points["gamma"], "points")
                trial.curve(plot, "exact", np.sort(angle), exact[angle.argsort()], "reference")
        error = np.abs(points["gamma"] - exact)
        sizes = error.mean(), np.sqrt(np.mean(error**2)), error.max()
        for norm, size in zip(norms, sizes, strict=True):
            norms[norm][dx] = size
            limit = below(0.01) if dx <= 0.05 else None
            trial.check(f"{norm} at Δx = {dx}", size, "%", published=limit)
        diluted = error.max() / expanding_drop_gamma(0, drop.time)
        trial.check(f"L∞ over the diluted Γ at Δx = {dx}", diluted, "%")
    for norm, errors in norms.items():
        trial.check(f"Order in {norm}", trial.order(norm, errors))


def rotating_disc(trial: Trial) -> None:
    """A disc turns once, without and with surface diffusion. L1 is the mean error of Γ on
    α = 0.5, where Γ starts between 0 and 1."""
    plot = Plot("Γ on the finest grid", "angle", "Γ")
    spacings = (0.2, 0.1, 0.05, 0.025, 0.0125) if trial.full else (0.1, 0.05, 0.025)
    for name, variant in (("rotating-disc", "D_I = 0"), ("rotating-disc-diffusion", "Pe = 100")):
        errors = {}
        for dx in spacings:
            disc = trial.run(name, {"grid.cells": [round(3.2 / dx)] * 2})
            assert disc.case.surfactant
            points, diffusivity = disc.interface(), disc.case.surfactant.surface_diffusivity
            angle = np.arctan2(points["y"], points["x"])
            exact = rotating_disc_gamma(angle, disc.time, surface_diffusivity=diffusivity)
            errors[dx] = np.abs(points["gamma"] - exact).mean()
            trial.check(
                f"{variant}: L1 at Δx = {dx}",
                errors[dx],
                published={0.025: at_most(2e-2)}.get(dx),
                accurate={0.05: at_most(5e-3), 0.025: at_most(2e-3)}.get(dx),
            )
        if trial.full:
            ratio = errors[0.0125] / errors[0.025]
            trial.check(f"{variant}: L1 at 0.0125 over that at 0.025", ratio, accurate=below(1))
        trial.check(f"{variant}: order", trial.order(variant, errors), published=FIRST_ORDER)
        trial.curve(plot, variant, angle, points["gamma"], "points")
        trial.curve(plot, "exact", np.sort(angle), exact[angle.argsort()], "reference")


def reversed_vortex(trial: Trial) -> None:
    """A vortex stretches a drop and brings it back, with Γ = 1. Nothing adsorbs, so c_1 must stay
    uniform at every output time, in all cells with α > 1e-6. The grid is 128², and 256² with
    --full."""
    unevenness = []
    for drop in trial.outputs("reversed-vortex", {} if trial.full else {"grid.cells": [128, 128]}):
        liquid = drop.fields["alpha"] > 1e-6
        unevenness.append(np.abs(drop.fields["concentration"][liquid] / 2 - 1).max())
        if drop.time in (1, 2):
            _draw_outline(trial, drop)
    error = np.abs(drop.interface()["gamma"] - 1)
    basis = "The target is 2 % at 256², and the method is of second order."
    limit = at_most(0.02) if trial.full else at_most(0.02 * 4, basis)
    trial.check("L1 of Γ", error.mean(), "%", accurate=limit)
    trial.check("L∞ of Γ", error.max(), "%")
    _check_circle(trial, drop, centre=(0.5, 0.75), radius=0.15)
    trial.check("Departure of c_1 from uniform", np.max(unevenness), both=at_most(1e-8))


def carried_drop(trial: Trial) -> None:
    """A uniform flow carries a drop 1000 times denser than the gas, without tension, for 5.6
    diameters through a periodic box and back to its start."""
    drop = trial.run("carried-drop")
    _draw_outline(trial, drop)
    _check_circle(trial, drop, centre=(0.5, 0.5), radius=0.2)
    excess = drop.history["max_speed"].max() / np.hypot(1, 0.5) - 1
    trial.check("Largest speed above the uniform one", excess, "%")


OUTLINE = Plot("α = 0.5", "x", "y", "equal")


def _draw_outline(trial: Trial, drop: Simulation) -> None:
    points = drop.interface()
    trial.curve(OUTLINE, f"t = {drop.time:g}", points["x"], points["y"], "points")


def _check_circle(
    trial: Trial, drop: Simulation, centre: tuple[float, float], radius: float
) -> None:
    points = drop.interface()
    offset = np.hypot(points["x"] - centre[0], points["y"] - centre[1]) - radius
    cells = np.abs(offset).max() / drop.mesh.widths[0][0]
    trial.check("Largest distance from the circle", cells, "cells", accurate=at_most(0.5))
    angle = np.linspace(0, 2 * np.pi, 200)
    x, y = centre[0] + radius * np.cos(angle), centre[1] + radius * np.sin(angle)
    trial.curve(OUTLINE, "start", x, y, "reference")
