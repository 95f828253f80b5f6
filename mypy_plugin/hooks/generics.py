"""Functions and classes generic in dimension.

mypy substitutes a variable but does no algebra, and cannot solve `D²` for `D`. So a call's arguments are solved here
before mypy checks them, and its result is reduced after.
"""

from collections.abc import Hashable, Iterator
from typing import cast

from mypy.checker import TypeChecker
from mypy.expandtype import expand_type, freshen_function_type_vars
from mypy.maptype import map_instance_to_supertype
from mypy.nodes import LambdaExpr
from mypy.plugin import AttributeContext, FunctionContext, FunctionSigContext, MethodContext, MethodSigContext
from mypy.subtypes import find_member
from mypy.type_visitor import TypeTranslator
from mypy.types import (
    CallableType,
    Instance,
    Overloaded,
    ProperType,
    TupleType,
    Type,
    TypeAliasType,
    TypedDictType,
    TypeType,
    TypeVarId,
    TypeVarType,
    UnionType,
    get_proper_type,
)

from dimtypes._algebra.symbolic import Equation, Symbolic, solve

from ..typeops.calls import members, peek
from ..typeops.encoding import QUANTITY, TIMES, Modules, decode, encode, is_dimension, unknown
from ..typeops.operands import UNIT, Operand, Role, read_operand, type_of


def has_products(given: Type) -> bool:
    return any(isinstance(part, Instance) and part.type.fullname == TIMES for part in parts_of(given))


def is_generic_in_dimension(given: Type) -> bool:
    return has_products(given) or any(map(_dimension_variable_in, parts_of(given)))


def reduce_result(hook_context: FunctionContext | MethodContext) -> Type:
    return reduced(cast(TypeChecker, hook_context.api).modules, hook_context.default_return_type)


def reduce_attribute(hook_context: AttributeContext) -> Type:
    return reduced(cast(TypeChecker, hook_context.api).modules, hook_context.default_attr_type)


def reduced(modules: Modules, given: Type) -> Type:
    """Give each dimension inside a type its one form."""
    return given.accept(_Reducer(modules)) if has_products(given) else given


def solve_arguments(hook_context: FunctionSigContext | MethodSigContext) -> CallableType:
    signature = hook_context.default_signature
    if not any(map(is_generic_in_dimension, signature.arg_types)):
        return signature
    signature = signature.copy_modified(arg_types=list(map(_as_callable, signature.arg_types)))
    # A recursive call has the same variables on both sides, unless the callee's are renamed.
    solver = _Solver(cast(TypeChecker, hook_context.api).modules, freshen_function_type_vars(signature))
    arguments = [
        (declared, expression)
        for declared, expressions in zip(solver.signature.arg_types, hook_context.args, strict=True)
        for expression in expressions
    ]
    # A lambda has types only once the other arguments have settled its parameters.
    for declared, expression in sorted(arguments, key=lambda argument: isinstance(argument[1], LambdaExpr)):
        context = solver.filled_in(declared) if isinstance(expression, LambdaExpr) else None
        solver.match(declared, peek(hook_context, expression, context))
    return solver.solved_signature()


class _Solver:
    def __init__(self, modules: Modules, signature: CallableType) -> None:
        self.signature = signature
        self._modules = modules
        in_products = {
            variable
            for part in parts_of(signature)
            if isinstance(part, Instance) and part.type.fullname == TIMES
            for variable, _ in (decode(part) or Symbolic()).variables
        }
        self._variables = [
            each for each in signature.variables if each in in_products and isinstance(each, TypeVarType)
        ]
        plain = set(map(_dimension_variable_in, parts_of(signature))) - in_products
        self._plain = [each for each in signature.variables if each in plain and isinstance(each, TypeVarType)]
        self._equations: list[Equation] = []
        self._whole_types: dict[Hashable, Type] = {}

    def match(self, declared: Type, given: Type) -> None:
        """Collect what must hold for an argument to fit its parameter."""
        for wanted in members(declared):
            for actual in members(given):
                self._match_one(wanted, actual)

    def filled_in(self, generic: Type) -> Type:
        solution = solve(self._equations, [*self._variables, *self._plain])
        known = {each.id: self._type_for(each, solution[each]) for each in self._variables if each in solution}
        # A variable that is still free may cancel, so it becomes unknown only after the others are in.
        free: dict[TypeVarId, Type] = {each.id: self._type_for(each, None) for each in self._variables}
        for values in (known, free):
            generic = reduced(self._modules, expand_type(generic, values))
        return generic

    def solved_signature(self) -> CallableType:
        signature = self.signature
        # mypy solves a variable that is in no product. It is done here where it is certain, for the sake of the
        # message: "got Time, expected Length" says more than "cannot infer D".
        solution = solve(self._equations, [*self._variables, *self._plain])
        is_wrong = any(left.substitute(solution) != right for left, right in self._equations)
        for each in self._plain:
            if each in solution and (is_wrong or read_operand(self._modules, each.upper_bound) is None):
                self._variables.append(each)
        return signature.copy_modified(
            arg_types=[self.filled_in(each) for each in signature.arg_types],
            ret_type=self.filled_in(signature.ret_type),
            variables=[each for each in signature.variables if each not in self._variables],
        )

    def _match_one(self, wanted: ProperType, actual: ProperType) -> None:
        if isinstance(wanted, TypeVarType) or is_dimension(wanted):
            self._whole_types.setdefault(wanted, actual)
            operand = read_operand(self._modules, actual)
            left, right = decode(wanted), operand.dimension if operand else decode(actual)
            is_relevant = is_dimension(wanted) or wanted in self._variables or wanted in self._plain
            if left and right and is_relevant and not (operand and operand.role is not Role.QUANTITY):
                self._equations.append((left, right))
        elif isinstance(wanted, CallableType) and isinstance(actual, CallableType):
            own = {each.id: unknown() for each in actual.variables}
            pairs = zip([wanted.ret_type, *wanted.arg_types], [actual.ret_type, *actual.arg_types], strict=False)
            for declared, given in pairs:
                self.match(declared, expand_type(given, own))
        elif isinstance(wanted, TupleType) and isinstance(actual, TupleType):
            for declared, given in zip(wanted.items, actual.items, strict=False):
                self.match(declared, given)
        elif isinstance(wanted, Instance):
            self._match_instance(wanted, actual)

    def _match_instance(self, wanted: Instance, actual: ProperType) -> None:
        if isinstance(actual, TypeVarType) and wanted.type.fullname == QUANTITY:
            self.match(wanted.args[0], actual)
        elif isinstance(actual, TupleType) and len(wanted.args) == 1:
            for item in actual.items:
                self.match(wanted.args[0], item)
        elif isinstance(actual, Instance) and actual.type.has_base(wanted.type.fullname):
            for declared, given in zip(wanted.args, map_instance_to_supertype(actual, wanted.type).args, strict=False):
                self.match(declared, given)

    def _type_for(self, variable: TypeVarType, dimension: Symbolic | None) -> Type:
        """A variable stands for a dimension or, if it is bound to `Quantity`, for a whole quantity type."""
        bound = read_operand(self._modules, variable.upper_bound)
        if bound is None:
            return encode(self._modules, dimension)
        given = read_operand(self._modules, self._whole_types.get(variable, variable.upper_bound))
        like = given if given and given.role is Role.QUANTITY else bound
        return type_of(self._modules, Operand(Role.QUANTITY, like.value, dimension, like.kind))


class _Reducer(TypeTranslator):
    def __init__(self, modules: Modules) -> None:
        super().__init__()
        self._modules = modules

    def visit_instance(self, t: Instance, /) -> Type:
        if t.type.fullname == TIMES:
            return encode(self._modules, decode(t))
        operand = read_operand(self._modules, t) if t.type.fullname == QUANTITY else None
        return type_of(self._modules, operand) if operand else super().visit_instance(t)

    def visit_type_alias_type(self, t: TypeAliasType, /) -> Type:
        return t if t.is_recursive else get_proper_type(t).accept(self)


def _as_callable(declared: Type) -> Type:
    """mypy would compare a callback with its protocol's unreduced signature, so that signature is put in its place."""
    protocol = get_proper_type(declared)
    if not isinstance(protocol, Instance) or protocol.type.protocol_members != ["__call__"]:
        return declared
    call = find_member("__call__", protocol, protocol, is_operator=True)
    return call if call and has_products(call) else declared


def _dimension_variable_in(part: ProperType) -> TypeVarType | None:
    """Find the `D` of `Quantity[D]`, or a `Q` that is bound to `Quantity`."""
    if isinstance(part, Instance):
        first = get_proper_type(part.args[0]) if part.args and part.type.fullname in (QUANTITY, UNIT) else None
        return first if isinstance(first, TypeVarType) else None
    bound = get_proper_type(part.upper_bound) if isinstance(part, TypeVarType) else None
    is_bound = isinstance(bound, Instance) and bound.type.fullname == QUANTITY
    return part if is_bound and isinstance(part, TypeVarType) else None


def parts_of(whole: Type) -> Iterator[ProperType]:
    waiting = [whole]
    while waiting:
        part = waiting.pop()
        if isinstance(part, TypeAliasType) and part.is_recursive:
            continue
        part = get_proper_type(part)
        yield part
        if isinstance(part, Instance):
            waiting += part.args
        elif isinstance(part, CallableType):
            waiting += [*part.arg_types, part.ret_type]
        elif isinstance(part, TupleType | UnionType | Overloaded):
            waiting += part.items
        elif isinstance(part, TypedDictType):
            waiting += part.items.values()
        elif isinstance(part, TypeType):
            waiting.append(part.item)
