"""Ghost cells: mirrored at the sides of the domain, wrapped, or sent by a neighbouring rank."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

from symvof.backend.build import Kernels
from symvof.backend.launch import Action, Box, Buffer, Call, Machine, box
from symvof.discretise.copies import GHOST_LAYERS, PRECISIONS
from symvof.discretise.stencil import HALO
from symvof.mesh.mesh import Mesh

Layer = tuple[int, int, float]
"""A ghost layer's index, the index it copies, and the factor. The first cell has index 0."""


class Halo:
    """Makes the actions that move values in arrays of one shape, such as a multigrid level's."""

    def __init__(
        self, machine: Machine, kernels: Kernels, mesh: Mesh, shape: Sequence[int], comm: Any
    ) -> None:
        self._machine, self._kernels, self._mesh, self._comm = machine, kernels, mesh, comm
        self.shape = tuple(shape)
        self.padded = tuple(count + 2 * HALO + 1 for count in shape)
        self.cells = box((HALO, HALO + count - 1) for count in shape)
        self.faces = box((HALO, HALO + count) for count in shape)
        self.everything = box((0, count - 2) for count in self.padded)
        self._messages: dict[tuple[int, str], list[Buffer]] = {}

    def _bind(self, name: str, target: Buffer, bounds: Box, **arguments: Any) -> Call:
        kernel = self._kernels[name + PRECISIONS[target.array.dtype.name]]
        return self._machine.bind(kernel, bounds, arguments | {"target": target})

    def copy(self, source: Buffer, target: Buffer, bounds: Box, shift: Sequence[int] = ()) -> Call:
        shifts = {f"shift_{axis}": k for axis, k in enumerate(shift or (0,) * len(self.shape))}
        return self._bind("copy", target, bounds, source=source, **shifts)

    def clear(self, target: Buffer, bounds: Box) -> Call:
        return self._bind("clear", target, bounds)

    def rim(self, axis: int) -> Box:
        """The bounds with which `mirror` covers whole layers."""
        bounds = self.everything.copy()
        bounds[axis] = 0
        return bounds

    def mirror(
        self, buffer: Buffer, axis: int, layers: Sequence[Layer], rim: Box | None = None
    ) -> list[Action]:
        if not layers:
            return []
        arguments: dict[str, Any] = {"source": buffer}
        for slot in range(GHOST_LAYERS[buffer.array.dtype.name]):
            ghost, inside, sign = layers[min(slot, len(layers) - 1)]
            arguments[f"ghost_{slot}"], arguments[f"inside_{slot}"] = HALO + ghost, HALO + inside
            arguments[f"sign_{slot}"] = sign
        bounds = self.rim(axis) if rim is None else rim
        return [self._bind(f"mirror_{self._mesh.axes[axis]}", buffer, bounds, **arguments)]

    def exchange(self, buffer: Buffer, axes: Iterable[int] | None = None) -> list[Action]:
        """Fill the ghost layers that lie inside the domain, corners included."""
        depth, actions = GHOST_LAYERS[buffer.array.dtype.name] // 2, []
        for axis in range(len(self.shape)) if axes is None else axes:
            count = self.shape[axis]
            if self._comm is not None and self._comm.dims[axis] > 1:
                actions += self._send(buffer, axis, depth)
            elif self._mesh.periodic[axis]:
                ghosts = [*range(-depth, 0), *range(count, count + depth)]
                actions += self.mirror(buffer, axis, [(k, k % count, 1.0) for k in ghosts])
        return actions

    def _send(self, buffer: Buffer, axis: int, depth: int) -> list[Action]:
        comm, dtype, count = self._comm, buffer.array.dtype.name, self.shape[axis]
        if (axis, dtype) not in self._messages:
            shape = [depth if a == axis else size - 1 for a, size in enumerate(self.padded)]
            self._messages[axis, dtype] = [self._machine.zeros(shape, dtype) for _ in range(4)]
        messages = iter(self._messages[axis, dtype])
        packing, unpacking, requests, sent, received = [], [], [], [], []
        for upper, neighbour in enumerate(comm.Shift(axis, 1)):
            outgoing, incoming = next(messages), next(messages)
            if neighbour < 0:
                continue
            inside = HALO + (count - depth if upper else 0)
            ghost = HALO + (count if upper else -depth)
            layers, message = self.everything.copy(), self.everything.copy()
            layers[axis], message[axis] = (inside, inside + depth - 1), (0, depth - 1)
            along = [a == axis for a in range(len(self.shape))]
            packing.append(self.copy(buffer, outgoing, layers, [-inside * k for k in along]))
            unpacking.append(self.copy(incoming, buffer, message, [ghost * k for k in along]))
            requests.append(comm.Recv_init(incoming.array, neighbour, tag=1 - upper))
            requests.append(comm.Send_init(outgoing.array, neighbour, tag=upper))
            sent.append(outgoing)
            received.append(incoming)
        traffic, size = self._machine.transferred, sum(message.array.nbytes for message in sent)

        def swap() -> None:
            for message in sent:
                message.download()
            requests[0].Startall(requests)
            requests[0].Waitall(requests)
            for message in received:
                message.upload()
            traffic["messages"] += len(sent)
            traffic["message bytes"] += size

        return [*packing, swap, *unpacking]
