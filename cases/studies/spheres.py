"""Sorption from the inside of a resting sphere to its surface."""

import numpy as np

from symvof import Simulation
from symvof.verify import Limit, Plot, Trial, at_most, below

from ..references import (
    SphereSeries,
    diffusion_limited_sphere,
    mixed_kinetics_sphere,
    sharp_interface_sorption,
)

EXCESS = Plot("Mean Γ", "t", "Γ", "log-x")
PROFILES = Plot("Bulk profiles", "distance from the centre", "c_1")

Limits = dict[int, Limit]
"""By the number of cells per radius."""


def mixed_kinetics(trial: Trial) -> None:
    """Irreversible adsorption, against its series solution. The error of Γ is the largest over the
    interface and six times from 0.01 to 1, relative to the equilibrium value. That of c_1 is the
    largest along the diagonal, relative to the initial concentration at the centre."""
    published = {40: at_most(0.025), 200: at_most(0.005)}
    _against_series(trial, "sphere-mixed", mixed_kinetics_sphere(), published, {})


def diffusion_limited(trial: Trial) -> None:
    """Fast, reversible sorption, against the series for the rates that are simulated. The errors
    are defined as for sphere-mixed."""
    basis = "The target is 2.5 % at 200 cells per radius, and the method is of first order."
    published = {200: at_most(0.025)} if trial.full else {40: at_most(0.025 * 200 / 40, basis)}
    series = diffusion_limited_sphere(k_de=100)
    _against_series(trial, "sphere-diffusion-limited", series, published, {40: at_most(0.015)})


def _against_series(
    trial: Trial, name: str, series: SphereSeries, published: Limits, accurate: Limits
) -> None:
    resolutions = (20, 40, 200) if trial.full else (20, 40)
    errors = {}
    for cells in resolutions:
        times, means, misses, bulk_misses = [], [], [], []
        for sphere in trial.outputs(name, {"grid.cells": [3 * cells // 2] * 2}):
            gamma = sphere.interface()["gamma"]
            times.append(sphere.time)
            means.append(gamma.mean())
            misses.append(np.abs(gamma - series.gamma(sphere.time)).max())
            distance, concentration = _diagonal(sphere)
            exact = series.concentration(distance, sphere.time)
            bulk_misses.append(np.abs(concentration - exact).max())
            if cells == resolutions[-1]:
                trial.curve(PROFILES, f"t = {sphere.time:g}", distance, concentration)
                trial.curve(PROFILES, "series", distance, exact, "reference")
        errors[1 / cells] = np.max(misses) / series.equilibrium_gamma
        trial.check(
            f"Γ at {cells} cells per radius",
            errors[1 / cells],
            "%",
            published=published.get(cells),
            accurate=accurate.get(cells),
        )
        trial.check(f"c_1 at {cells} cells per radius", np.max(bulk_misses), "%")
        trial.curve(EXCESS, f"{cells} cells per radius", times, means, "points")
    trial.check("Order in Γ", trial.order("Γ", errors))
    if trial.full:
        timing = trial.outcome.timings[-1]
        seconds = timing.setting_up + timing.stepping
        trial.check("Wall time at 300 × 300", seconds, "s", published=below(180))
    span = np.geomspace(0.01, 1)
    trial.curve(EXCESS, "series", span, series.gamma(span), "reference")


def _diagonal(sphere: Simulation) -> tuple[np.ndarray, np.ndarray]:
    """The distances from the centre, and c_1, in the liquid cells where r = z."""
    liquid = sphere.fields["alpha"].diagonal() > 0.5
    distance = np.hypot(*sphere.mesh.centres)
    return distance[liquid], sphere.fields["concentration"].diagonal()[liquid]


def freundlich(trial: Trial) -> None:
    """Langmuir-Freundlich kinetics from Γ = 0. At t = 5, Γ must lie on the Sips isotherm of the
    mean concentration that is left in the drop. The way there is compared with a one-dimensional
    solution for a sharp interface."""
    k_ad, k_de, gamma_max = 1, 0.5, 0.25
    for name, n in (("sphere-freundlich-2", 2), ("sphere-freundlich-half", 0.5)):

        def rate(c: float, gamma: float, n: float = n) -> float:
            coverage = gamma / gamma_max
            return k_ad * c * (1 - coverage) ** (1 / n) - k_de * coverage ** (1 / n)

        gammas = {}
        for sphere in trial.outputs(name):
            gammas[sphere.time] = sphere.interface()["gamma"]
        concentration = sphere.history["surfactant_bulk"][-1] / sphere.history["liquid_volume"][-1]
        sips = gamma_max / (1 + (k_de / (k_ad * concentration)) ** n)
        miss = np.abs(gammas[sphere.time] / sips - 1).max()
        trial.check(f"n = {n}: Γ against the Sips isotherm", miss, "%", both=at_most(0.005))

        times = list(gammas)
        sharp = sharp_interface_sorption(
            times, rate, geometry="sphere", size=1, diffusivity=1, bulk=1, gamma_max=gamma_max
        )
        miss = np.abs(np.array(list(gammas.values())).T - sharp).max() / sharp[-1]
        trial.check(f"n = {n}: Γ(t) against the sharp interface", miss, "%")
        trial.curve(EXCESS, f"n = {n}", times, [g.mean() for g in gammas.values()], "points")
        trial.curve(EXCESS, "sharp interface", times, sharp, "reference")


def rescaled(trial: Trial) -> None:
    """The Langmuir-Freundlich sphere with n = 2, in metres and again with a radius of 2 µm and
    Γ_max = 1e-6 mol/m². The dimensionless Γ must be the same at every point and output time."""
    gammas = []
    for radius, bulk, diffusivity in ((1, 1, 1), (2e-6, 2, 5e-10)):
        duration, excess, speed = radius**2 / diffusivity, bulk * radius, diffusivity / radius
        changes = {
            "grid.upper": [1.5 * radius] * 2,
            "grid.cells": [30, 30],
            "liquid.region": f"r^2 + z^2 < {radius}^2",
            "surfactant.bulk": bulk,
            "surfactant.bulk_diffusivity": diffusivity,
            "surfactant.kinetics.k_ad": speed,
            "surfactant.kinetics.k_de": 0.5 * bulk * speed,
            "surfactant.kinetics.gamma_max": 0.25 * excess,
            "time.end": duration,
            "output.times": [share * duration for share in (0.01, 0.1, 0.5)],
        }
        spheres = trial.outputs("sphere-freundlich-2", changes)
        gammas.append(np.array([sphere.interface()["gamma"] / excess for sphere in spheres]))
    difference = np.abs(gammas[1] / gammas[0] - 1).max()
    trial.check("Relative difference in Γ", difference, both=at_most(1e-6))
