"""One stage's kernels, with the arrays and the bounds that they run on."""

from __future__ import annotations

from symvof.backend.launch import Action, Box, Buffer, Call
from symvof.discretise.assignments import NEXT
from symvof.language.stages import Stage, flatten
from symvof.solvers.band import Band
from symvof.solvers.ranks import combining
from symvof.solvers.storage import Scope, Storage
from symvof.solvers.usage import targets


class Binding:
    def __init__(self, stage: Stage, storage: Storage, band: Band) -> None:
        self.stage, self.storage, self.kernels = stage, storage, storage.kernels[stage.name]
        self._region = band if stage.near_interface else storage.halo
        each_step = stage.near_interface and stage in flatten(storage.model.step)
        self._rims = band.rims if each_step else []
        written = {name for kernel in self.kernels.values() for name in kernel.writes}
        names = sorted(name for name in written if name.startswith(NEXT))
        self.scratch: dict[str, Buffer] = {n: storage.scratch(k) for k, n in enumerate(names)}
        """The arrays that stand in for the stage's fields, by their names in its kernels."""

    def _bounds(self, role: str) -> Box:
        on_faces = self.kernels[role].on_faces
        if self.stage.on:
            return self.storage.layer(self.stage.on, on_faces)
        return self._region.faces if on_faces else self._region.cells

    def call(self, role: str, scope: Scope | None = None, bounds: Box | None = None) -> Call:
        bounds = self._bounds(role) if bounds is None else bounds
        return self.storage.call(self.kernels[role], bounds, {**self.scratch, **(scope or {})})

    def calling(
        self, role: str, scope: Scope | None = None, bounds: Box | None = None
    ) -> list[Action]:
        """A kernel's call, if the stage has that kernel, and then its totals over all ranks."""
        if role not in self.kernels:
            return []
        storage, totals = self.storage, self.kernels[role].totals
        combine = combining(storage.block.comm, storage.machine.numbers, totals)
        return [self.call(role, scope, bounds), *combine]

    def settling(self, role: str) -> list[Action]:
        """Bring a kernel's results home from scratch arrays, and fill their ghost cells."""
        if role not in self.kernels:
            return []
        storage, bounds = self.storage, self._bounds(role)
        actions: list[Action] = [
            storage.halo.copy(self.scratch[name], storage.arrays[name.removeprefix(NEXT)], bounds)
            for name in self.kernels[role].writes
            if name in self.scratch
        ]
        for field in targets(self.stage):
            actions += storage.fill(field, rims=self._rims)
        return actions

    def update(self, role: str = "update") -> list[Action]:
        return [*self.calling(role), *self.settling(role)]
