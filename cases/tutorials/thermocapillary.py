"""Add a temperature, let the tension σ(T, Γ) fall with it, and the drop swims towards the heat."""

from pathlib import Path

import symvof
from symvof.cases.references import young_goldstein_block
from symvof.equations.fields import u
from symvof.language import Field, Model, Parameter, Transport, ddt, div, grad, implicit, vanLeer

T, T_0 = Field("T", "K"), Parameter("T_0", "K")
a, sigma_T = Parameter("thermal_diffusivity", "m^2/s"), Parameter("sigma_T", "N/m/K")


def heat(model: Model) -> None:
    conduction = implicit(div(a * grad(T)))
    model.add(Transport(T, ddt(T) + div(T * u, vanLeer), conduction), before="tension")
    model.redefine("tension", lambda of_gamma: of_gamma + sigma_T * (T - T_0))


simulation = symvof.Simulation(Path(__file__).with_suffix(".toml"), edit=heat)
simulation.run("results/thermocapillary", overwrite=True)

speed = simulation.history["liquid_velocity_z"][-1]
theory = young_goldstein_block(
    tension_gradient=-0.1, radius=0.5, inner_viscosity=0.1, outer_viscosity=0.1
)
print(f"The drop migrates at {speed:.4f} m/s; Young, Goldstein and Block give {theory:.4f} m/s")
