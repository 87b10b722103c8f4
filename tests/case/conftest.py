import pytest

from symvof.case import load_case

BUBBLE = """\
# A 0.5 mm bubble at 20 °C
[grid]
geometry = "axisymmetric"
lower = [0, 0]
upper = [2e-3, 12e-3]
cells = [16, 96]

[liquid]
region = "r^2 + (z - 2e-3)^2 > 0.5e-3^2"
density = 998
viscosity = 1e-3

[gas]
density = 1.2
viscosity = 1.8e-5

[interface]
tension = 0.072

[flow]
mode = "navier-stokes"
gravity = [0, -9.81]
frozen = false

[boundary]
z_max = "open"

[surfactant]
bulk = 0.5
bulk_diffusivity = 5.3e-10
kinetics = { model = "langmuir", k_ad = 6e-4, k_de = 6.6e-3, gamma_max = 6e-6 }
equation_of_state = { model = "gibbs", temperature = 293.15 }

[time]
end = 0.05

[output]
every = 0.005
"""


@pytest.fixture(scope="session")
def bubble_text():
    return BUBBLE


@pytest.fixture(scope="session")
def load(tmp_path_factory):
    """Load a case from text or bytes."""
    path = tmp_path_factory.mktemp("case") / "case.toml"

    def load(content, *overrides):
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return load_case(path, overrides)

    return load


@pytest.fixture(scope="session")
def bubble(load):
    return load(BUBBLE)
