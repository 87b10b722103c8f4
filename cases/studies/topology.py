"""Interfaces that break and merge, and keep their surfactant."""

from scipy import ndimage

from symvof.verify import Plot, Trial, at_least, at_most


def pinch_off(trial: Trial) -> None:
    """A liquid thread with a soluble surfactant must break, and conserve it."""
    first, last = _count_bodies(trial, "pinch-off")
    trial.check("Bodies of liquid at first", first, both=at_most(1))
    trial.check("Bodies of liquid at the end", last, both=at_least(2))


def coalescence(trial: Trial) -> None:
    """A drop with a soluble surfactant and a clean one must merge, and conserve it."""
    first, last = _count_bodies(trial, "coalescence")
    trial.check("Bodies of liquid at first", first, both=at_least(2))
    trial.check("Bodies of liquid at the end", last, both=at_most(1))


def _count_bodies(trial: Trial, name: str) -> tuple[int, int]:
    """Just after the start, and at the end."""
    plot = Plot("α = 0.5", "z (mm)", "r (mm)", "equal")
    counts = []
    for index, liquid in enumerate(trial.outputs(name, {"output.times": [1e-6]})):
        counts.append(ndimage.label(liquid.fields["alpha"] > 0.5)[1])
        if index in (0, 3, 7, 10):
            points, label = liquid.interface(), f"{1e3 * liquid.time:.0f} ms"
            trial.curve(plot, label, 1e3 * points["z"], 1e3 * points["r"], "points")
    return counts[0], counts[-1]
