"""Binds each stage to the arrays, giving a function that runs it."""

from __future__ import annotations

import math
import time
from collections import Counter
from collections.abc import Callable, Sequence
from functools import cached_property

from symvof.backend.kernel import Kernel
from symvof.backend.launch import Action, Box
from symvof.discretise.stages import NEXT
from symvof.discretise.terms import sort_terms
from symvof.language.boundary import Value
from symvof.language.stages import (
    Compute,
    Define,
    LocateInterface,
    Repeat,
    Stage,
    Transport,
)
from symvof.solvers.arithmetic import calculator
from symvof.solvers.band import Band
from symvof.solvers.jobs import COPIES, MULTIGRID, closed_sides, condition_on
from symvof.solvers.linear import LinearSolver, NotConverged, System
from symvof.solvers.ranks import combining
from symvof.solvers.storage import Storage
from symvof.solvers.usage import targets

Runner = Callable[[], None]

EXPLICIT_BELOW = 2 / 3
"""Diffusion this weak, in cell contents per step, stays positive without a linear solve."""

ROUND_OFF = 1e-13
VECTOR_REDUCTION = 1e-2


class StageFailed(Exception):
    def __init__(self, stage: Transport, cause: str) -> None:
        super().__init__(f"the equation '{stage.name}' for {stage.field} did not converge: {cause}")
        self.stage = stage


class Program:
    def __init__(self, storage: Storage) -> None:
        self.storage, self.band = storage, Band(storage)
        self._machine, self._numbers = storage.machine, storage.machine.numbers
        self._runners: dict[Stage, Runner] = {}
        self.systems: dict[str, list[System]] = {}
        self.seconds: Counter[str] = Counter()
        """The time spent in each stage."""
        self.after_stage: Callable[[Stage], None] | None = None

    def sequence(self, stages: Sequence[Stage]) -> Runner:
        for stage in stages:
            if stage not in self._runners:
                self._runners[stage] = self._bind(stage)
        runners = [(stage, self._runners[stage]) for stage in stages]

        def run() -> None:
            for stage, runner in runners:
                began = time.perf_counter()
                runner()
                if not isinstance(stage, Repeat):
                    self.seconds[stage.name] += time.perf_counter() - began  # type: ignore[assignment]
                if self.after_stage:
                    self.after_stage(stage)

        return run

    @cached_property
    def _linear(self) -> LinearSolver:
        storage = self.storage
        return LinearSolver(
            self._machine,
            storage.kernels[COPIES] | storage.kernels[MULTIGRID],
            storage.block,
            storage.arrays,
        )

    def _bind(self, stage: Stage) -> Runner:
        if isinstance(stage, Compute):
            return self._compute(stage)
        if isinstance(stage, Repeat):
            return self._repeat(stage)
        if not self.storage.kernels[stage.name]:
            return self._machine.tape([])
        if isinstance(stage, Transport):
            return self._pseudo_time(stage) if stage.pseudo_steps else self._transport(stage)
        if isinstance(stage, Define):
            return self._machine.tape(self._update(stage))
        actions = self._calling(stage, "measure")
        if isinstance(stage, LocateInterface):
            actions.append(lambda: self.band.follow(stage.margin))
        return self._machine.tape(actions)

    def _compute(self, stage: Compute) -> Runner:
        values = [(p.name, calculator(expr, self._numbers)) for p, expr in stage.values.items()]

        def run() -> None:
            for name, value in values:
                self._numbers[name] = value()

        return run

    def _repeat(self, stage: Repeat) -> Runner:
        body, unsettled = self.sequence(stage.stages), calculator(stage.unsettled, self._numbers)

        def run() -> None:
            for _ in range(stage.at_most):
                body()
                if not unsettled() > 0:
                    return

        return run

    def _kernel(self, stage: Stage, role: str) -> Kernel:
        return self.storage.kernels[stage.name][role]

    def _bounds(self, stage: Stage, kernel: Kernel) -> Box:
        if stage.on:
            return self.storage.layer(stage.on, kernel.on_faces)
        region = self.band if stage.near_interface else self.storage.halo
        return region.faces if kernel.on_faces else region.cells

    def _scratch(self, stage: Stage) -> dict[str, object]:
        """The scratch arrays that stand in for the stage's fields, by their kernels' names."""
        kernels = self.storage.kernels[stage.name].values()
        names = sorted({name for k in kernels for name in k.writes if name.startswith(NEXT)})
        return {name: self.storage.scratch(number) for number, name in enumerate(names)}

    def _calling(
        self, stage: Stage, role: str, scope: dict[str, object] | None = None
    ) -> list[Action]:
        kernel = self._kernel(stage, role)
        call = self.storage.call(
            kernel, self._bounds(stage, kernel), self._scratch(stage) | (scope or {})
        )
        return [call, *combining(self.storage.block.comm, self._numbers, kernel.totals)]

    def _settling(self, stage: Stage, role: str) -> list[Action]:
        """Bring a kernel's results home from scratch arrays, and fill their ghost cells."""
        storage, kernel, scratch = self.storage, self._kernel(stage, role), self._scratch(stage)
        actions: list[Action] = [
            storage.halo.copy(
                scratch[name], storage.arrays[name.removeprefix(NEXT)], self._bounds(stage, kernel)
            )  # type: ignore[arg-type]
            for name in kernel.writes
            if name in scratch
        ]
        return actions + [action for field in targets(stage) for action in storage.fill(field)]

    def _update(self, stage: Stage, role: str = "update") -> list[Action]:
        if role not in self.storage.kernels[stage.name]:
            return []
        return [*self._calling(stage, role), *self._settling(stage, role)]

    def _pseudo_time(self, stage: Transport) -> Runner:
        storage, scratch = self.storage, self._scratch(stage)
        other = {name.removeprefix(NEXT): buffer for name, buffer in scratch.items()}
        back = other | {NEXT + name: storage.arrays[name] for name in other}
        actions = self._update(stage, "begin") if stage.start is not None else []
        # The field and a scratch array take turns, which saves a copy in each step.
        there = [*self._calling(stage, "update"), *storage.fill(stage.field, other)]
        home = [*self._calling(stage, "update", back), *storage.fill(stage.field)]
        pairs = 0 if stage.near_interface else stage.pseudo_steps // 2
        actions += (there + home) * pairs + self._update(stage) * (stage.pseudo_steps - 2 * pairs)
        return self._machine.tape(actions)

    def _transport(self, stage: Transport) -> Runner:
        roles, tape, numbers = self.storage.kernels[stage.name], self._machine.tape, self._numbers
        measure = self._calling(stage, "rates") if "rates" in roles else []
        if not any(role.startswith("matrix") for role in roles):
            return tape([*measure, *self._update(stage)])
        rates, diffusion = tape(measure), f"{stage.name}.diffusion"
        explicit = tape(self._update(stage)) if "update" in roles else None
        solve = self._vector_solve(stage) if stage.field.rank else self._scalar_solve(stage)

        def run() -> None:
            # Well inside the implicit range, the rates only choose how deep the multigrid goes.
            known = numbers.cell(diffusion).value * numbers["dt"] > 2 * EXPLICIT_BELOW
            if stage.limits_step or not known or numbers["steps"] % 8 == 0:
                rates()
            stiffness = numbers[diffusion] * numbers["dt"] if measure else math.inf
            if explicit and stiffness <= EXPLICIT_BELOW:
                return explicit()
            try:
                solve(stiffness)
            except NotConverged as error:
                raise StageFailed(stage, str(error)) from None

        return run

    def _system(
        self, stage: Transport, name: str, solution: object, before: list[Action]
    ) -> System:
        storage, component = self.storage, self.storage.usage.arrays[name][1]
        suffix = name.removeprefix(stage.field.name)
        scope = self._linear.arrays | storage.link_factors(stage.field, component)
        # The solver's work arrays go by plain names, which a field of the model may also have.
        scope = {k: v for k, v in scope.items() if k not in storage.arrays} | self._scratch(stage)
        matrix = storage.call(self._kernel(stage, f"matrix{suffix}"), storage.halo.faces, scope)
        residual = storage.call(self._kernel(stage, f"residual{suffix}"), storage.halo.cells, scope)
        terms = sort_terms(stage)
        sides = (
            condition_on(storage.model, stage.field, s) for s in closed_sides(storage.block.mesh)
        )
        singular = terms.capacity == terms.uptake == 0 and not any(
            isinstance(c, Value) for c in sides
        )
        system = System(self._linear, solution, matrix, [*before, residual], singular)
        self.systems.setdefault(stage.name, []).append(system)
        return system

    def _scalar_solve(self, stage: Transport) -> Callable[[float], None]:
        storage, name, numbers = self.storage, stage.field.name, self._numbers
        system = self._system(stage, name, storage.arrays[name], storage.fill(stage.field))
        kernel = self._kernel(stage, "source")
        source = self._machine.tape(
            [
                storage.call(kernel, storage.halo.cells, self._scratch(stage)),
                *combining(storage.block.comm, numbers, kernel.totals),
            ]
        )
        settle = self._machine.tape(storage.fill(stage.field))
        given = None if stage.tolerance is None else calculator(stage.tolerance, numbers)

        def solve(stiffness: float) -> None:
            source()
            system.solve(stiffness, given() if given else ROUND_OFF * numbers["cg.size"])
            settle()

        return solve

    def _vector_solve(self, stage: Transport) -> Callable[[float], None]:
        storage, scratch = self.storage, self._scratch(stage)
        results = (
            [storage.arrays[n] for n in storage.names(stage.into)]
            if stage.into
            else [scratch[NEXT + name] for name in storage.names(stage.field)]
        )
        systems = [
            self._system(stage, name, result, [])
            for name, result in zip(storage.names(stage.field), results, strict=True)
        ]
        predict = self._machine.tape(self._calling(stage, "update"))
        settle = self._machine.tape(self._settling(stage, "update"))

        def solve(stiffness: float) -> None:
            predict()
            for system in systems:
                system.solve(stiffness, reduction=VECTOR_REDUCTION)
            settle()

        return solve
