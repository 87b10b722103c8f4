"""The stencils of each kind of stage, by the role they play in running it."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import reduce

import sympy

from symvof.discretise.evaluate import Evaluator, components
from symvof.discretise.geometry import Layout
from symvof.discretise.stencil import HALO, Argument, Load, Stencil, Total, alias
from symvof.discretise.terms import Terms, sort_terms
from symvof.errors import EquationError
from symvof.language import operators as op
from symvof.language.boundary import Condition, component_condition
from symvof.language.schemes import upwind
from symvof.language.stages import Define, LocateInterface, Measure, Stage, Transport
from symvof.language.symbols import Definition, Expr, Field, as_expression, dt

NEXT = "next."
"""Prefix of the scratch array that takes a result which cannot overwrite its field at once."""

NOWHERE = -(10**9)
"""The bound that `LocateInterface` reports when there is no interface."""

Store = tuple[Load, Expr]


def discretise(stage: Stage, layout: Layout) -> dict[str, Stencil]:
    """The stencils that do something: an equation may have no terms in this case."""
    stencils = _stencils(stage, layout).items()
    return {role: s for role, s in stencils if s.totals or any(a != b for a, b in s.stores)}


def _stencils(stage: Stage, layout: Layout) -> dict[str, Stencil]:
    if isinstance(stage, Define):
        return {"update": _define(stage.name, stage.values.items(), layout, stage.on)}
    if isinstance(stage, Measure):
        return {"measure": _measure(stage, layout)}
    if isinstance(stage, LocateInterface):
        return {"measure": _locate(stage, layout)}
    assert isinstance(stage, Transport)
    return _TransportStencils(stage, layout).by_role()


def boundary_stencil(field: Field, side: str, condition: Condition, layout: Layout) -> Stencil:
    """Adds a condition's value to ghost cells that already mirror the inside."""
    body = Evaluator(layout, side)
    assert body.side is not None
    axis, outward = body.side[0], 2 * body.side[1] - 1
    stores = []
    for component in components(field, layout):
        part = component_condition(condition, across=component == axis)
        home = body.home(component)
        inside = home.moved(axis, 1) if component == axis else home
        value = 0 if part is None else body(as_expression(part.value), inside)
        _check_reach(body, sympy.sympify(value))
        for layer in range(HALO if value != 0 else 0):
            ghost = inside.moved(axis, outward * (2 * layer + 2 - (component == axis)))
            array = body.element(field, component).array
            element = layout.load(alias(array, layer), ghost.position)
            weight = Argument(f"weight.{array}.{layer}")
            stores.append((element, element + weight * value))
    return body.stencil(f"{field.name}_on_{side}", layout.loops, stores)


def offsets(load: Load) -> list[int]:
    return [int(index.as_coeff_Add()[0]) for index in load.index]


def _check_reach(body: Evaluator, value: Expr, last_face: int | None = None) -> None:
    for load in body.loads(value):
        reach = offsets(load) if len(load.index) > 1 else []
        if any(not -HALO <= k <= HALO - (axis == last_face) for axis, k in enumerate(reach)):
            raise EquationError(
                f"it reads {load.array} more than {HALO} cells away: "
                "store part of the expression in a Field first"
            )


def _via_scratch(body: Evaluator, stores: Sequence[Store], always: bool = False) -> list[Store]:
    """Redirect the stores to arrays that other iterations still have to read."""
    shared = {load.array for load in body.loads(*(v for _, v in stores)) if any(offsets(load))}
    return [
        (Load(NEXT + load.array, load.index) if always or load.array in shared else load, value)
        for load, value in stores
    ]


def _define(
    name: str, values: Iterable[tuple[Field, Expr]], layout: Layout, side: str | None = None
) -> Stencil:
    body, stores, on_faces = Evaluator(layout, side), [], False
    for field, expr in values:
        on_faces |= bool(field.rank)
        for component in components(field, layout):
            stores.append((body.element(field, component), body(expr, body.home(component))))
            _check_reach(body, stores[-1][1], component)
    return body.stencil(name, layout.loops, _via_scratch(body, stores), on_faces=on_faces)


def _measure(stage: Measure, layout: Layout) -> Stencil:
    body, totals = Evaluator(layout, stage.on), []
    volume = body.local(layout.relative_volume(layout.position()) * Argument("cell_volume"))
    for target, expr in stage.values.items():
        value = body(expr.args[0], body.home(None))
        _check_reach(body, value)
        if isinstance(expr, op.integral):
            totals.append(Total(target.name, "sum", value * volume))
        else:
            totals.append(Total(target.name, "max", value))
    return body.stencil(stage.name, layout.loops, totals=totals)


def _locate(stage: LocateInterface, layout: Layout) -> Stencil:
    body = Evaluator(layout)
    present = body(stage.indicator, body.home(None))
    totals = [
        Total(f"box.{end}.{axis}", "max", op.where(present, sign * index, NOWHERE))
        for axis, index in enumerate(layout.line("index", a, 0) for a in range(layout.ndim))
        for end, sign in (("lower", -1), ("upper", 1))
    ]
    return body.stencil(stage.name, layout.loops, totals=totals)


def _with_upwind(expr: Expr) -> Expr:
    """First-order convection has the stability limit of the others, without their switches."""
    if isinstance(expr, Definition):
        return _with_upwind(expr.body)
    if isinstance(expr, op.carried):
        return op.carried(*expr.args[:2], upwind)
    return expr.func(*map(_with_upwind, expr.args)) if expr.args else expr


class _TransportStencils:
    """The roles are:

    begin
        Sets the field to its `start`, ahead of the steps in pseudo-time.
    rates
        Finds how fast the terms act, which limits the step and decides if a solve is needed.
    update
        One step with diffusion taken explicitly.
    source, matrix, residual
        What the linear solver needs when diffusion is implicit; per component for a vector.
    """

    def __init__(self, stage: Transport, layout: Layout) -> None:
        self.stage, self.layout, self.field = stage, layout, stage.field
        self.terms: Terms = sort_terms(stage)
        self.components = components(stage.field, layout)
        self.start = stage.field if stage.start is None or stage.pseudo_steps else stage.start
        self.per_step = sympy.Integer(stage.pseudo_steps) or 1 / dt
        if self.terms.diffusion != 0 and (stage.start if self.field.rank else stage.into):
            option = "start" if self.field.rank else "into"
            raise EquationError(f"{option}= cannot be combined with this implicit diffusion")

    def by_role(self) -> dict[str, Stencil]:
        stage, terms, stencils = self.stage, self.terms, {}
        if stage.pseudo_steps:
            if stage.start is not None:
                start = [(self.field, stage.start)]
                stencils["begin"] = _define(f"{stage.name}_begin", start, self.layout)
            return stencils | {"update": self._update()}
        if terms.capacity != 0:
            stencils["rates"] = self._rates()
            if stage.start is None or terms.diffusion == 0:
                stencils["update"] = self._update()
        if terms.diffusion != 0:
            if not self.field.rank:
                stencils["source"] = self._source()
            for component in self.components:
                suffix = "" if component is None else f"_{self.layout.axes[component]}"
                for role, make in (("matrix", self._matrix), ("residual", self._residual)):
                    stencils[role + suffix] = make(component, f"{stage.name}_{role}{suffix}")
        return stencils

    def _decay(self, body: Evaluator, term: Expr, component: int | None) -> Expr:
        """Minus the derivative of a term by the field's value in the same place."""
        value = body(term, body.home(component))
        return -body.slope(value, body.element(self.field, component))

    def _inertia(self, body: Evaluator, component: int | None) -> Expr:
        stored = body(self.terms.capacity * self.per_step, body.home(component))
        return body.local(stored + self._decay(body, self.terms.uptake, component))

    def _update(self) -> Stencil:
        body, stores = Evaluator(self.layout), []
        gain = sum(self.terms[1:]) + self.terms.capacity * self.per_step * (self.start - self.field)
        for component in self.components:
            change = body(gain, body.home(component)) / self._inertia(body, component)
            _check_reach(body, change)
            target = body.element(self.stage.into or self.field, component)
            stores.append((target, body.element(self.field, component) + change))
        solved_later = self.field.rank and self.terms.diffusion != 0 and not self.stage.into
        stores = _via_scratch(body, stores, always=bool(self.stage.pseudo_steps or solved_later))
        return body.stencil(self.stage.name, self.layout.loops, stores)

    def _rates(self) -> Stencil:
        body, totals = Evaluator(self.layout), []
        kinds = {"diffusion": self.terms.diffusion}
        if self.stage.limits_step:
            kinds["uptake"] = self.terms.uptake
            kinds |= {"transport": _with_upwind(self.terms.transport), "source": self.terms.source}
        for kind, term in kinds.items():
            rates = [
                body.local(op.magnitude(decay / body(self.terms.capacity, body.home(component))))
                for component in self.components
                if (decay := self._decay(body, term, component)) != 0
            ]
            if rates:
                totals.append(Total(f"{self.stage.name}.{kind}", "max", reduce(op.larger, rates)))
        return body.stencil(f"{self.stage.name}_rates", self.layout.loops, totals=totals)

    def _source(self) -> Stencil:
        body, terms = Evaluator(self.layout), self.terms
        known = terms.transport + terms.source + terms.capacity * self.start * self.per_step
        value = body(known, body.home(None))
        _check_reach(body, value)
        target = self.layout.load(NEXT + self.field.name, self.layout.position())
        size = [Total("cg.size", "max", op.magnitude(value))] * (self.stage.tolerance is None)
        name = f"{self.stage.name}_source"
        return body.stencil(name, self.layout.loops, [(target, value)], size)

    def _matrix(self, component: int | None, name: str) -> Stencil:
        """The links to the lower neighbours, and what the diagonal holds besides all links."""
        layout, body = self.layout, Evaluator(self.layout)
        home, own = body.home(component), body.element(self.field, component)
        diffusion = body(self.terms.diffusion, home)
        _check_reach(body, diffusion)
        volume = body.local(layout.relative_volume(home.position))
        star = {
            (axis, side): layout.load(own.array, home.moved(axis, 2 * side).position)
            for axis in range(layout.ndim)
            for side in (-1, 1)
        }
        links = {key: body.slope(diffusion, load) for key, load in star.items()}
        read = {load for load in body.loads(diffusion) if load.array == own.array}
        if read - {own, *star.values()} or read & body.loads(*links.values()):
            raise EquationError(
                f"{self.terms.diffusion} cannot be implicit: its coefficient must be a scalar "
                f"that does not depend on {self.field}"
            )
        mass, stores = self._inertia(body, component), []
        if component == 0 and layout.axisymmetric:
            hoop = self._decay(body, self.terms.diffusion, component) - sum(links.values())
            mass += op.larger(body.local(hoop), 0)
        for axis, label in enumerate(layout.axes):
            link = links[axis, -1] * volume * layout.line("link_factor", axis, 0)
            stores.append((Load(f"link_{label}", layout.loops, "float32"), link))
            if axis == component:
                mass += links[axis, -1] * layout.line("anchor_factor", axis, 0)
        stores.append((Load("mass", layout.loops, "float32"), body.local(mass) * volume))
        return body.stencil(name, layout.loops, stores, on_faces=True)

    def _residual(self, component: int | None, name: str) -> Stencil:
        layout, body, terms = self.layout, Evaluator(self.layout), self.terms
        home, own = body.home(component), body.element(self.field, component)
        known, stores = Load(NEXT + own.array, own.index), []
        if component is None:
            rest = terms.diffusion + terms.uptake - terms.capacity * self.per_step * self.field
            residual = body.local(known + body(rest, home))
        else:
            # The explicit step has already summed every term; the solve starts again from before.
            known = body.element(self.stage.into, component) if self.stage.into else known
            free = layout.line("free_factor", component, 0)
            residual = body.local(self._inertia(body, component) * (known - own) * free)
            stores.append((known, own))
        weight = layout.relative_volume(home.position) * Argument("cg.scale")
        diagonal = Load("diagonal", layout.loops, "float32")
        stores.append((Load("defect", layout.loops, "float32"), residual * weight / diagonal))
        totals = [Total("cg.residual", "max", op.magnitude(residual))]
        return body.stencil(name, layout.loops, stores, totals)
