"""The C that Devito emits is edited as text, so a release that changes its shape must fail here."""

import re
from dataclasses import replace

import pytest

from symvof.backend import devito_internals
from symvof.backend.targets import TARGETS
from symvof.discretise.stencil import LOOPS, Argument, Load, Stencil, Total

ix, iy = LOOPS[:2]
here, left = Load("a", (ix, iy)), Load("a", (ix - 1, iy))
STENCIL = Stencil(
    "probe",
    (ix, iy),
    (),
    ((Load("b", (ix, iy)), Argument("k") * left),),
    (Total("amount", "sum", here), Total("peak", "max", left)),
)

OPENING = """
static void probe_kernel(struct dataobj *restrict a_vec, double *amount_vec,
    struct dataobj *restrict b_vec, double *peak_vec, const int ix_M, const int ix_m,
    const int iy_M, const int iy_m, const double k)
{
  double (*restrict a)[a_vec->size[1]] = (double (*)[a_vec->size[1]]) a_vec->data;
  double amount = 0;
  double (*restrict b)[b_vec->size[1]] = (double (*)[b_vec->size[1]]) b_vec->data;
  double peak = -1e+300;
"""
NEST = """
  {outer}
  for (int ix = ix_m; ix <= ix_M; ix += 1)
  {{
    {inner}
    for (int iy = iy_m; iy <= iy_M; iy += 1)
    {{
      b[ix][iy] = k*a[ix - 1][iy];
      amount += a[ix][iy];
      peak = larger(peak,a[ix - 1][iy]);
    }}
  }}
"""
CLOSING = " *amount_vec = amount; *peak_vec = peak; }"
REDUCTIONS = "reduction(+:amount) reduction(max:peak)"
SIMD = f"#pragma omp simd {REDUCTIONS}"


def on_device(directive):
    return f"if (ix_m <= ix_M && iy_m <= iy_M) {{ {NEST.format(outer=directive, inner='')} }}"


LOOPS_OF = {
    "c": NEST.format(outer="", inner=SIMD),
    "openmp": NEST.format(outer="", inner=SIMD),
    "gpu-openmp": on_device(
        f"#pragma omp target teams distribute parallel for collapse(2) {REDUCTIONS}"
    ),
    "gpu-openacc": on_device(
        f"#pragma acc parallel loop collapse(2) {REDUCTIONS} present(a[0:1], b[0:1])"
    ),
}


@pytest.mark.parametrize("target", TARGETS)
def test_a_kernel_has_the_expected_text(target):
    kernel = devito_internals.lower(STENCIL, TARGETS[target])
    function = re.search(r"static void .*?\n}", kernel.source, re.DOTALL)[0]
    assert function.split() == (OPENING + LOOPS_OF[target] + CLOSING).split()
    assert kernel.parameters[:4] == [
        ["array", "a"],
        ["total", "amount"],
        ["array", "b"],
        ["total", "peak"],
    ]
    assert (kernel.reads, kernel.writes) == ({"a": [[-1, 0], [0, 0]]}, ["b"])


def test_a_loop_without_totals_is_shared_by_openmp():
    source = devito_internals.lower(replace(STENCIL, totals=()), TARGETS["openmp"]).source
    assert re.findall(r"#pragma (.*)", source) == ["omp for schedule(static) nowait", "omp simd"]
