"""The box around the interface, to which stages marked `near_interface` are confined."""

from __future__ import annotations

from symvof.discretise.stages import NOWHERE
from symvof.discretise.stencil import HALO
from symvof.solvers.storage import Storage

_LINGERING_MOVES = 4


class Band:
    """Until `follow` is first called, the box is the whole block."""

    def __init__(self, storage: Storage) -> None:
        self._block, self._numbers = storage.block, storage.machine.numbers
        halo = storage.halo
        self.cells, self.faces, self._left = halo.cells.copy(), halo.faces.copy(), halo.faces.copy()
        arrays = {storage.arrays[name] for f in storage.usage.banded for name in storage.names(f)}
        self._clear = storage.machine.tape(halo.clear(array, self._left) for array in arrays)
        self._spans = self.cells.tolist()
        self._whole_rims = [halo.rim(axis) for axis in range(len(self._spans))]
        self.rims = [rim.copy() for rim in self._whole_rims]
        """For each axis, the ghost layers that a stage in the box can affect: often none."""
        self._moves_since_touch = [0] * len(self._spans)

    def follow(self, margin: int) -> None:
        """Move to the bounds last measured, and zero the banded fields in the cells left behind."""
        spans = [self._span(axis, margin) for axis in range(len(self._spans))]
        for axis, (lower, upper) in enumerate(spans):
            self._watch_sides(axis, lower, upper)
        if any(lower > upper for lower, upper in spans):
            spans = [[HALO, HALO - 2]] * len(spans)
        if spans == self._spans:
            return
        for axis, (old, new) in enumerate(zip(self._spans, spans, strict=True)):
            top = old[1] + 1
            for left in ((old[0], min(new[0] - 1, top)), (max(new[1] + 1, old[0]), top)):
                if left[0] <= left[1] and left[0] < top:
                    self._left[:] = self.faces
                    self._left[axis] = left
                    self._clear()
        self._spans = spans
        self.cells[:] = self.faces[:] = spans
        self.faces[:, 1] += 1

    def _watch_sides(self, axis: int, lower: int, upper: int) -> None:
        """Mirroring goes on for a while after the box leaves a side, to erase what it left."""
        touches = lower <= upper and (lower <= 2 * HALO or upper >= self._block.shape[axis] - 1)
        moves = self._moves_since_touch[axis] = 0 if touches else self._moves_since_touch[axis] + 1
        if moves == 0:
            self.rims[axis][:] = self._whole_rims[axis]
        elif moves == _LINGERING_MOVES:
            self.rims[axis][:, 1] = -1

    def _span(self, axis: int, margin: int) -> list[int]:
        block, count = self._block, self._block.mesh.shape[axis]
        highest = int(self._numbers[f"box.upper.{axis}"])
        if highest == NOWHERE:
            return [1, 0]
        lowest, highest = -int(self._numbers[f"box.lower.{axis}"]) - margin, highest + margin
        if block.mesh.periodic[axis] and (lowest < 0 or highest >= count):
            lowest, highest = 0, count - 1
        shift = HALO - block.start[axis]
        return [max(lowest, block.start[axis]) + shift, min(highest, block.stop[axis] - 1) + shift]
