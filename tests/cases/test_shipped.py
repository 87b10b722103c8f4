import pytest

from symvof.case import load_case, shipped_cases


@pytest.mark.parametrize("name", shipped_cases())
def test_a_shipped_case_loads_and_says_what_it_is(name):
    load_case(name)
    assert shipped_cases()[name].read_text("utf-8").startswith("# ")


@pytest.mark.parametrize(
    ("name", "ratio"),
    [("wall-kinetics-limited", 0.01), ("wall-mixed", 6.17), ("wall-diffusion-limited", 1000)],
)
def test_the_wall_cases_have_the_papers_ratios_and_one_equilibrium(name, ratio):
    case = load_case(name)
    constants = case.sides["x_min"].kinetics.constants
    k_ad, k_de, gamma_max = (constants[key] for key in ("k_ad", "k_de", "gamma_max"))
    diffusivity = case.surfactant.bulk_diffusivity
    assert gamma_max * k_ad**2 / (k_de * diffusivity) == pytest.approx(ratio, rel=0.01)
    adsorption_depth = gamma_max * k_ad / (k_ad * 0.941 + k_de)
    assert case.grid.upper[0] == pytest.approx(10 * adsorption_depth, rel=0.01)
