"""The part of a mesh that one process holds."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from symvof.mesh.mesh import Array, Mesh


@dataclass(frozen=True, eq=False)
class Block:
    """The cells `start <= index < stop` of `mesh`. Without MPI, all of them."""

    mesh: Mesh
    start: tuple[int, ...]
    stop: tuple[int, ...]
    comm: Any = None
    """The Cartesian mpi4py communicator of all blocks, or None for a lone process."""

    @classmethod
    def whole(cls, mesh: Mesh) -> Block:
        return cls(mesh, (0,) * mesh.ndim, mesh.shape)

    @property
    def shape(self) -> tuple[int, ...]:
        return tuple(stop - start for start, stop in zip(self.start, self.stop, strict=True))

    @property
    def is_root(self) -> bool:
        return self.comm is None or self.comm.rank == 0

    @property
    def nodes(self) -> tuple[Array, ...]:
        spans = zip(self.mesh.nodes, self.start, self.stop, strict=True)
        return tuple(nodes[start : stop + 1] for nodes, start, stop in spans)

    @property
    def centres(self) -> tuple[Array, ...]:
        return tuple((nodes[1:] + nodes[:-1]) / 2 for nodes in self.nodes)

    def touches(self, axis: int, upper: bool) -> bool:
        """Whether the block reaches the lower or upper side of the domain along `axis`."""
        return self.stop[axis] == self.mesh.shape[axis] if upper else self.start[axis] == 0
