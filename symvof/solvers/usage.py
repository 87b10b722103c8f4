"""What a model's kernels read and write, and what follows from that."""

from __future__ import annotations

from collections.abc import Mapping

from symvof.backend.build import Kernels
from symvof.discretise.assignments import NEXT
from symvof.discretise.evaluate import array_name, components
from symvof.discretise.geometry import Layout
from symvof.errors import EquationError
from symvof.language.model import Model, symbols_in
from symvof.language.stages import Define, Stage, Transport, flatten
from symvof.language.symbols import Field
from symvof.mesh.mesh import Mesh
from symvof.solvers.jobs import COPIES, MULTIGRID, closed_sides, condition_on


def targets(stage: Stage) -> list[Field]:
    if isinstance(stage, Define):
        return list(stage.values)
    return [stage.into or stage.field] if isinstance(stage, Transport) else []


def sources(stage: Stage) -> set[Field]:
    reads = stage.values.values() if isinstance(stage, Define) else stage.expressions()
    found = {symbol for expr in reads for symbol in symbols_in(expr) if isinstance(symbol, Field)}
    if isinstance(stage, Transport) and stage.into:
        found.discard(stage.into)
    if isinstance(stage, Transport) and stage.pseudo_steps and stage.start is not None:
        found -= {stage.field} - symbols_in(stage.start)
    return found


class Usage:
    """Sorts a model's fields. Raises EquationError where a boundary condition is missing."""

    def __init__(self, model: Model, mesh: Mesh, layout: Layout, kernels: Mapping[str, Kernels]):
        self.fields = [symbol for symbol in model.symbols() if isinstance(symbol, Field)]
        self.fields += [field for field in model.boundaries if field not in self.fields]
        self.arrays = {
            array_name(field, component, layout): (field, component)
            for field in self.fields
            for component in components(field, layout)
        }
        readers = self._read_beyond_block(model, kernels)
        for field, reader in readers.items():
            bare = [side for side in closed_sides(mesh) if not condition_on(model, field, side)]
            if bare and not field.mirrored:
                raise EquationError(
                    f"'{reader}' reads {field} beyond the domain, but {field} has no boundary "
                    f"condition on {', '.join(bare)}"
                )
        self.ghosted = {*readers, *model.boundaries}
        """The fields whose ghost cells must be filled whenever they change."""

        step = list(flatten(model.step))
        everywhere = {f for stage in step if not stage.near_interface for f in targets(stage)}
        self.banded = {
            field
            for stage in model.stages()
            if stage.near_interface
            for field in targets(stage)
            if field not in everywhere and field not in sources(stage)
        }
        """The fields that are zero away from the interface."""

        renewed: set[Field] = set()
        carried: set[Field] = set()
        for stage in step:
            carried |= sources(stage) - renewed
            if not stage.on:
                renewed |= {
                    f for f in targets(stage) if not stage.near_interface or f in self.banded
                }
        for conditions in model.boundaries.values():
            for condition in conditions.values():
                condition.map(lambda expr: carried.update(symbols_in(expr)))
        self.state = [field for field in self.fields if field in carried or field not in renewed]
        """The fields that the next step needs from this one."""

    def _read_beyond_block(self, model: Model, kernels: Mapping[str, Kernels]) -> dict[Field, str]:
        # Define fills the last face of a vector, but Transport leaves it to the boundary condition.
        transported = {f for s in model.stages() if isinstance(s, Transport) for f in targets(s)}
        readers: dict[Field, str] = {}
        for job, roles in kernels.items():
            for kernel in roles.values() if job not in (COPIES, MULTIGRID) else ():
                for array, spans in kernel.reads.items():
                    if array.startswith(NEXT) or array not in self.arrays:
                        continue
                    field, component = self.arrays[array]
                    has_last_face = component is not None and field not in transported
                    for axis, (lowest, highest) in enumerate(spans):
                        own_axis = has_last_face and axis == component and not kernel.on_faces
                        if lowest < 0 or highest > own_axis:
                            readers.setdefault(field, job)
        return readers
