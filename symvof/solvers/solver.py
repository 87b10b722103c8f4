"""Runs any model on any mesh. It knows no physics."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from symvof.backend.build import Builder, Notify
from symvof.backend.launch import Machine
from symvof.backend.manifest import read_generated
from symvof.backend.targets import find_target
from symvof.backend.workers import available_cores
from symvof.discretise.geometry import Layout
from symvof.discretise.stencil import HALO
from symvof.errors import InputError, RunError
from symvof.language.boundary import ByComponent, Gradient, Value
from symvof.language.model import Model, suggestion
from symvof.language.stages import Compute, LocateInterface
from symvof.language.symbols import Field, Parameter
from symvof.language.validate import validate
from symvof.mesh.block import Block
from symvof.mesh.mesh import Array, Mesh
from symvof.solvers.jobs import COPIES, MULTIGRID, jobs_of
from symvof.solvers.program import Program, StageFailed
from symvof.solvers.ranks import split
from symvof.solvers.stepping import StepChooser
from symvof.solvers.storage import Storage
from symvof.solvers.usage import Usage

if TYPE_CHECKING:
    from symvof.case import Grid
from symvof.solvers.world import world

COLLAPSE = 1e-5
"""A stable step this much shorter than the longest taken so far means that the run blew up."""

MOST_THREADS = 1024


def _mesh_of(grid: Grid | Mesh, periodic: Sequence[str]) -> Mesh:
    if isinstance(grid, Mesh) and not periodic:
        return grid
    if not hasattr(grid, "axes"):
        raise InputError(f"grid: must be a symvof.case.Grid, not {grid!r}")
    if not set(periodic) <= (allowed := set(grid.axes) - {"r"}):
        raise InputError(f"periodic: choose among {', '.join(sorted(allowed))}, not {periodic!r}")
    mesh = grid if isinstance(grid, Mesh) else grid.mesh()
    return replace(mesh, periodic=tuple(axis in periodic for axis in mesh.axes))


def _with_axis(model: Model, mesh: Mesh) -> Model:
    """Fields are symmetric about the axis, whatever their default on the other sides."""
    if mesh.geometry != "axisymmetric" or mesh.nodes[0][0] != 0:
        return model
    boundaries = dict(model.boundaries)
    for field in model.symbols():
        own = boundaries.get(field, {})
        if own and "r_min" not in own and ("default" in own or not field.mirrored):
            boundaries[field] = {**own, "r_min": ByComponent(Value()) if field.rank else Gradient()}
    return replace(model, boundaries=boundaries)


class Solver:
    """Compiles a model for a mesh, and advances it in time.

    Parameters
    ----------
    grid
        A `symvof.case.Grid`.
    periodic
        The names of the axes that wrap around.
    target
        ``"c"``, ``"openmp"``, ``"gpu-openmp"`` or ``"gpu-openacc"``.
    threads
        The most threads to use. By default all cores, or one per rank under MPI. Small grids use
        fewer.
    generated
        A folder written by ``symvof generate``, whose kernels are used instead of lowering.
    """

    def __init__(
        self,
        model: Model,
        grid: Grid | Mesh | Block,
        *,
        periodic: Sequence[str] = (),
        target: str | None = None,
        threads: int | None = None,
        generated: str | Path | None = None,
        _permeable: bool = True,
        _notify: Notify | None = None,
    ) -> None:
        if threads is not None and not 1 <= threads <= MOST_THREADS:
            raise InputError(f"threads: must be between 1 and {MOST_THREADS}, not {threads}")
        block = grid if isinstance(grid, Block) else split(_mesh_of(grid, periodic), world())
        model = _with_axis(model, block.mesh)
        self._block, self.model, self.mesh = block, model, block.mesh
        validate(model, self.mesh.geometry)
        layout = Layout(self.mesh.geometry, self.mesh.stretched, _permeable)
        chosen, jobs = find_target(target), jobs_of(model, self.mesh, layout)
        stored = None if generated is None else read_generated(Path(generated), chosen, jobs)
        self._builder = Builder(chosen, block.comm, _notify, stored)
        self._kernels = kernels = self._builder.lower(jobs)
        usage = Usage(model, self.mesh, layout, kernels)
        self._builder.compile([kernel for roles in kernels.values() for kernel in roles.values()])

        threads = threads or (available_cores() if block.comm is None else 1)
        self._machine = Machine(self._builder, threads if chosen.name == "openmp" else 1)
        self._numbers = self._machine.numbers
        self._storage = Storage(model, block, layout, self._machine, kernels, usage)
        self._program = Program(self._storage)
        self._start, self._step, self._report = map(
            self._program.sequence, (model.start, model.step, model.report)
        )
        self._chooser = StepChooser(model, kernels, self._numbers)
        self._fills: dict[Field, Any] = {}
        self._started = False
        for name in ("t", "dt", "dt_previous", "dt_stable", "steps", "longest step"):
            self._numbers[name] = 0.0

    @property
    def time(self) -> float:
        return self._numbers["t"]

    @property
    def steps(self) -> int:
        return int(self._numbers["steps"])

    @property
    def centres(self) -> tuple[Array, ...]:
        """For each axis, that coordinate of every cell centre, shaped like a scalar field."""
        return tuple(np.meshgrid(*self._block.centres, indexing="ij"))

    def run(self, until: float, max_step: float = math.inf) -> None:
        """Take steps until the time is exactly `until`."""
        self.start()
        while self.time < until:
            self.step(until, max_step)
        self._report()

    def start(self) -> None:
        """Run the model's `start` stages, unless that has been done."""
        if not self._started:
            self._started = True
            for field in self.model.boundaries:
                self._fill(field)
            self._perform(self._start)
            self._numbers["dt"] = 0.0

    def step(self, until: float, max_step: float = math.inf) -> None:
        """Take one step, chosen so that steps like it land on `until`."""
        self.start()
        numbers, now = self._numbers, self.time
        if not (now < until < math.inf and max_step > 0):
            raise InputError(f"until: must be finite and after {now:g}, and max_step positive")
        limit, stable = self._chooser.strictest()
        if stable < max(COLLAPSE * numbers["longest step"], 1e-14 * until):
            raise self._failure(f"the time step collapsed to {stable:.3g} s, set by {limit}")
        numbers["dt_stable"] = stable = min(stable, max_step, until)
        step = self._chooser.choose(now, until, stable, numbers["dt"])
        numbers["dt_previous"], numbers["dt"] = numbers["dt"] or step, step
        numbers["longest step"] = max(numbers["longest step"], step)
        numbers["t"] = until if until - now < 1.5 * step else now + step
        numbers["steps"] += 1
        self._perform(self._step)

    def __getitem__(self, key: str | Field | Parameter) -> Any:
        """A parameter's value, or a copy of a field's values on this rank's block.

        A vector gives one array per axis, each on the faces across that axis.
        """
        if (field := self._field(key)) is None:
            return self._numbers[str(key)]
        arrays = [self._inside(name).copy() for name in self._storage.names(field)]
        return tuple(arrays) if field.rank else arrays[0]

    def __setitem__(self, key: str | Field | Parameter, values: Any) -> None:
        if (field := self._field(key)) is None:
            self._numbers[str(key)] = values
            return
        for name, part in zip(
            self._storage.names(field), values if field.rank else [values], strict=True
        ):
            self._inside(name)[...] = part
            self._storage.arrays[name].upload()
        self._fill(field)

    def _field(self, key: str | Field | Parameter) -> Field | None:
        fields = {field.name: field for field in self._storage.usage.fields}
        if str(key) not in fields and str(key) not in self._numbers:
            raise KeyError(f"no field or parameter '{key}'.{suggestion(str(key), fields)}")
        return fields.get(str(key))

    def _fill(self, field: Field) -> None:
        if field not in self._fills:
            self._fills[field] = self._machine.tape(self._storage.fill(field, always=True))
        self._fills[field]()

    def _inside(self, array: str, ghosts: int = 0) -> Array:
        component = self._storage.usage.arrays[array][1]
        window = tuple(
            slice(HALO - ghosts, HALO + count + ghosts + (axis == component))
            for axis, count in enumerate(self._block.shape)
        )
        return self._storage.arrays[array].download()[window]

    def _perform(self, stages: Any) -> None:
        try:
            stages()
        except StageFailed as error:
            raise self._failure(str(error)) from None

    def _failure(self, problem: str) -> RunError:
        """Says when the run failed, and which field is to blame where. All ranks call it."""
        worst: list[tuple[bool, int, float, str]] = []
        for order, field in enumerate(self._storage.usage.state):
            for name in self._storage.names(field):
                values = np.abs(self._inside(name))
                broken = not np.isfinite(values).all()
                if broken or field.rank:
                    place = np.unravel_index(np.argmax(values), values.shape)
                    point = ", ".join(
                        f"{axis} = {centres[min(index, len(centres) - 1)]:.4g}"
                        for axis, centres, index in zip(
                            self.mesh.axes, self._block.centres, place, strict=True
                        )
                    )
                    size = "not finite" if broken else f"largest, {values[place]:.3g} in size,"
                    speed = values[place] * (field.unit == "m/s") if not broken else 0
                    worst.append((broken, -order * broken, speed, f"{name} is {size} at {point}"))
        if self._block.comm is not None:
            worst = self._block.comm.allreduce(worst)
        where = f"; {max(worst)[-1]}" if worst else ""
        return RunError(
            f"at t = {self.time:.6g} s (step {self.steps}) {problem}{where}. Try a smaller "
            "time.cfl or time.max_step or a finer grid, and check the formulas there"
        )

    def _remembered(self) -> list[str]:
        """The names of the numbers that one step leaves for the next."""
        names = ["t", "dt", "dt_previous", "dt_stable", "steps", "longest step"]
        for stage in self.model.stages():
            if isinstance(stage, Compute):
                names += [parameter.name for parameter in stage.values]
        for job, roles in self._kernels.items():
            if job not in (COPIES, MULTIGRID):
                names += [total for kernel in roles.values() for total in kernel.totals]
        return sorted({name for name in names if not name.startswith("cg.")})

    def _resume(self, numbers: Mapping[str, float], fields: list[Field]) -> None:
        """Continue from restored numbers and arrays, whose ghost cells outside the domain are set."""
        self._started = True
        for name, value in numbers.items():
            self._numbers[name] = value
        for stage in self.model.stages():
            if isinstance(stage, LocateInterface):
                self._program.band.follow(stage.margin)
        for field in fields:
            for name in self._storage.names(field):
                buffer = self._storage.arrays[name]
                buffer.upload()
                if self._block.comm is not None:
                    self._machine.tape(self._storage.halo.exchange(buffer))()
