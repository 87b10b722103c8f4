import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.integrate import quad, simpson
from scipy.special import erfcx

from symvof.cases import references as ref

TIMES = np.array([0.01, 0.05, 0.25, 1.0])
HEPTANOL = {"k_ad": 6e-4, "k_de": 6.6e-3, "gamma_max": 6e-5}


def langmuir(k_ad, k_de, gamma_max):
    return lambda c, gamma: k_ad * c * (1 - gamma / gamma_max) - k_de * gamma / gamma_max


def wall(times, rate, diffusivity, size=5.02e-5):
    return ref.sharp_interface_sorption(
        times, rate, geometry="slab", size=size, diffusivity=diffusivity, bulk=0.941, gamma_max=6e-5
    )


def test_mixed_kinetics_series_agrees_with_finite_volumes():
    series = ref.mixed_kinetics_sphere(radius=2e-6, diffusivity=3e-12, k_ad=5e-6, bulk=0.7)
    solved = ref.sharp_interface_sorption(
        TIMES, lambda c, _: 5e-6 * c, geometry="sphere", size=2e-6, diffusivity=3e-12, bulk=0.7
    )
    assert_allclose(series.gamma(TIMES), solved, rtol=2e-5)


@pytest.mark.parametrize("k_de", [0.3, 100, np.inf])
def test_henry_series_agrees_with_finite_volumes(k_de):
    series = ref.diffusion_limited_sphere(
        radius=2, diffusivity=3, henry_constant=0.6, k_de=k_de, bulk=1.5, slope=-0.4
    )
    solved = ref.sharp_interface_sorption(
        TIMES,
        lambda c, gamma: min(k_de, 1e7) * (0.6 * c - gamma),
        geometry="sphere",
        size=2,
        diffusivity=3,
        bulk=lambda r: 1.5 - 0.4 * r,
    )
    assert_allclose(series.gamma(TIMES), solved, rtol=2e-5)


def test_profiles_start_right_meet_the_surface_condition_and_conserve():
    mixed, limited = ref.mixed_kinetics_sphere(), ref.diffusion_limited_sphere()
    r = np.linspace(0, 1, 201)
    assert_allclose(mixed.concentration(r[:-10], 1e-5), 1, atol=1e-9)
    assert_allclose(limited.concentration(r[20:-10], 1e-5), 1 - 0.8 * r[20:-10], atol=2e-4)
    uptake = (mixed.gamma(0.1001) - mixed.gamma(0.0999)) / 2e-4
    assert uptake == pytest.approx(mixed.concentration(1, 0.1), rel=1e-6)
    assert limited.gamma(0.1) == pytest.approx(limited.concentration(1, 0.1))
    for series, total in ((mixed, 1 / 3), (limited, 1 / 3 - 0.2)):
        in_bulk = simpson(series.concentration(r, 0.05) * r**2, x=r)
        assert in_bulk + series.gamma(0.05) == pytest.approx(total)
    assert limited.equilibrium_gamma == pytest.approx(0.1)


@pytest.mark.parametrize("n", [0.5, 2])
def test_freundlich_sphere_reaches_the_sips_isotherm(n):
    def rate(c, gamma):
        return c * (1 - 4 * gamma) ** (1 / n) - 0.5 * (4 * gamma) ** (1 / n)

    gamma = ref.sharp_interface_sorption(
        20, rate, geometry="sphere", size=1, diffusivity=1, bulk=1, gamma_max=0.25, cells=50
    )
    power = (2 * (1 - 3 * gamma)) ** n
    assert 4 * gamma == pytest.approx(power / (1 + power))


def test_fast_diffusion_gives_the_kinetic_limit():
    times = np.logspace(-4, 0, 5)
    limit = ref.kinetic_limit(times, bulk=0.941, **HEPTANOL)
    assert_allclose(wall(times, langmuir(**HEPTANOL), 1e-3), limit, rtol=1e-4)


def test_ward_tordai_agrees_with_the_closed_form_for_henry():
    times = np.r_[0, np.logspace(-6, 2, 9)]
    gamma = ref.ward_tordai(times, lambda c: 5e-6 * c, diffusivity=5e-10, bulk=2)
    assert_allclose(gamma, 1e-5 * (1 - erfcx(np.sqrt(5e-10 * times) / 5e-6)), rtol=2e-5)


def test_fast_kinetics_give_ward_tordai():
    times = np.logspace(-3, 0, 4)
    limit = ref.ward_tordai(times, lambda c: 6e-5 * c / (c + 0.5), diffusivity=5.3e-10, bulk=0.941)
    assert_allclose(wall(times, langmuir(100, 50, 6e-5), 5.3e-10, size=2e-4), limit, rtol=1e-4)


def test_slab_is_fed_through_its_far_side():
    # Against a perfect sink, the steady flux and the time lag of a membrane.
    gamma = ref.sharp_interface_sorption(
        3, lambda c, _: 1e8 * c, geometry="slab", size=1, diffusivity=1, bulk=1, cells=200
    )
    assert gamma == pytest.approx(3 + 1 / 3, rel=1e-4)


def test_marangoni_speed_of_the_paper_and_of_a_bubble():
    speed = ref.young_goldstein_block
    paper = speed(tension_gradient=-1 / 7.5, radius=0.5, inner_viscosity=0.1, outer_viscosity=0.1)
    assert paper == pytest.approx(4 / 45)
    # A bubble's -R G σ_T/(2μ), where an insulating sphere has 3/2 of the far gradient G.
    assert speed(tension_gradient=1.5, radius=1, inner_viscosity=0, outer_viscosity=1) == -0.5


def test_expanding_drop_has_half_its_gamma_at_twice_its_area():
    doubled = (2**1.5 - 1) / 3
    assert ref.expanding_drop_radius(doubled) == pytest.approx(np.sqrt(2))
    assert_allclose(ref.expanding_drop_gamma([0, np.pi / 2, np.pi], doubled), [0.5, 0.25, 0])


def test_rotating_disc_obeys_its_transport_equation():
    def gamma(angle, time):
        return ref.rotating_disc_gamma(
            angle, time, radius=2, angular_velocity=3, surface_diffusivity=0.7
        )

    angle, h = np.linspace(0, 6, 7), 1e-4
    before, here, after = (gamma(angle + shift, 0.4) for shift in (-h, 0, h))
    change = (gamma(angle, 0.4 + h) - gamma(angle, 0.4 - h)) / (2 * h)
    diffusion = 0.7 / 4 * (before - 2 * here + after) / h**2
    assert_allclose(change + 3 * (after - before) / (2 * h), diffusion, atol=1e-6)
    assert_allclose(gamma([0, np.pi], 0), [1, 0])


@pytest.mark.parametrize("angle", [30, 90, 150])
@pytest.mark.parametrize("dimensions", [2, 3])
def test_cap_has_the_volume_and_the_angle(angle, dimensions):
    cap = ref.sessile_cap(2.5, angle, dimensions=dimensions)

    def section(depth):
        square = depth * (2 * cap.radius - depth)
        return 2 * np.sqrt(square) if dimensions == 2 else np.pi * square

    assert quad(section, 0, cap.height)[0] == pytest.approx(2.5)
    assert np.degrees(2 * np.arctan(cap.height / cap.base_radius)) == pytest.approx(angle)


@pytest.mark.parametrize(
    ("dimensions", "densities", "square", "damping"),
    [(3, (1, 1e-9), 8, 5), (3, (1e-9, 1), 12, 20), (2, (1, 1e-9), 6, 4), (2, (1e-9, 1), 6, 12)],
)
def test_free_drops_and_bubbles_have_lambs_frequency_and_damping(
    dimensions, densities, square, damping
):
    drop = {"tension": 8, "radius": 2, "densities": densities, "dimensions": dimensions}
    assert ref.lamb_frequency(**drop) ** 2 == pytest.approx(square)
    viscosities = (1e-6 * densities[0], 1e-6 * densities[1])
    frequency, decay = ref.viscous_oscillation(viscosities=viscosities, **drop)
    assert frequency**2 == pytest.approx(square, rel=1e-5)
    assert decay == pytest.approx(damping * 1e-6 / 4, rel=5e-3)


def test_boundary_layers_between_two_liquids_slow_and_damp_alike():
    drop = {"tension": 1, "radius": 1, "densities": (1, 2), "dimensions": 3}
    lamb = ref.lamb_frequency(**drop)
    frequency, decay = ref.viscous_oscillation(viscosities=(3e-8, 1e-8), **drop)
    inner, outer = np.sqrt([3e-8, 2e-8])
    stokes_layers = 25 * np.sqrt(lamb / 8) * inner * outer / (inner + outer) / (3 * 1 + 2 * 2)
    assert_allclose([lamb - frequency, decay], stokes_layers, rtol=2e-3)
