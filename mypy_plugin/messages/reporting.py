"""Reporting the plugin's own errors."""

from collections.abc import Iterator
from contextlib import contextmanager

from mypy.checker import TypeChecker
from mypy.errorcodes import ErrorCode
from mypy.errors import Errors
from mypy.nodes import Context, LambdaExpr

from dimtypes._rules import wording

from .. import codes


class Mistake(Exception):
    """A rule raises this, and the hook that ran the rule reports it."""

    def __init__(self, complaint: wording.Complaint, code: ErrorCode = codes.MISMATCH) -> None:
        self.complaint = complaint
        self.code = code


def mismatch(template: str, left: wording.Side, right: wording.Side) -> Mistake:
    if wording.POINT in (left, right):
        code = codes.CELSIUS
    else:
        code = codes.KIND if left.kind and right.kind and left.dimension == right.dimension else codes.MISMATCH
    return Mistake(wording.mismatch(template, left, right), code)


def misuse(message: str, advice: str = "") -> Mistake:
    return Mistake(wording.Complaint(message, advice), codes.USAGE)


def doubtful(complaint: wording.Complaint) -> Mistake:
    """Report this, and do not raise it: doubtful code runs, so it keeps its type."""
    return Mistake(complaint, codes.DOUBTFUL)


def report(checker: TypeChecker, context: Context, mistake: Mistake) -> None:
    """Report a mistake so that it stands.

    mypy takes an error in an operator or overload to mean "try the next one", and then words the failure itself. A
    wrong dimension is wrong whichever is tried, except in a lambda, whose parameters may change with each try.
    """
    if not checker.msg.errors.is_error_code_enabled(mistake.code):
        return
    in_lambda = any(isinstance(scope, LambdaExpr) for scope in checker.scope.stack)
    with _unwatched(None if in_lambda else checker.msg.errors):
        checker.msg.fail(mistake.complaint.message, context, code=mistake.code)
        if mistake.complaint.advice:
            checker.msg.note(mistake.complaint.advice, context, code=mistake.code)


@contextmanager
def _unwatched(errors: Errors | None) -> Iterator[None]:
    watchers = getattr(errors, "_watchers", [])
    suspended = watchers[:]
    watchers.clear()
    try:
        yield
    finally:
        watchers[:] = suspended
