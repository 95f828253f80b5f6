"""The arguments and exit codes of the command."""

import argparse
import re
import sys
from collections.abc import Sequence
from typing import Final

import dimtypes
from dimtypes._catalogue.entries import DOCUMENTS
from dimtypes._cli import commands
from dimtypes._cli.console import say

_FAILED: Final = 1
_NEGATIVE_VALUE: Final = re.compile(r"-(?:[0-9. ½¼¾(]|inf\b)")
_EXIT_CODES: Final = "exit codes: 0 success; 1 unreadable text, units that do not convert, or a breach; 2 wrong usage"


def main(arguments: Sequence[str] | None = None) -> int:
    given = sys.argv[1:] if arguments is None else arguments
    # argparse would take -40°C for an option. The reader ignores the space that hides its sign.
    options = _parser().parse_args([" " + each if _NEGATIVE_VALUE.match(each) else each for each in given])
    try:
        lines, succeeded = options.run(options)
    except (dimtypes.DimensionError, ValueError, OverflowError) as error:
        say(f"dimtypes: {error}".replace("the expected type or ", "").replace("`standard=`", "--standard"), sys.stderr)
        return _FAILED
    say("\n".join(lines), sys.stdout)
    return 0 if succeeded else _FAILED


def _parser() -> argparse.ArgumentParser:
    """The help is ASCII, so that any console can show it."""
    description = "Convert quantities, explain units and check how they are written."
    parser = argparse.ArgumentParser(prog="dimtypes", description=description, epilog=_EXIT_CODES)
    parser.add_argument("--version", action="version", version=f"dimtypes {dimtypes.__version__}")
    subparsers = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    strictly = "read symbols strictly, as this document does"

    convert = subparsers.add_parser("convert", help="convert a value to another unit", epilog=_EXIT_CODES)
    convert.add_argument("value", help='a number and its unit, such as "90 km/h"')
    convert.add_argument("unit", help='the unit to convert to, such as "m/s"')
    convert.add_argument("--standard", choices=DOCUMENTS, help=strictly)
    convert.add_argument("--lang", choices=("en", "ru"), help="the symbols of the result (default: those of the unit)")
    convert.add_argument("--format", default="", metavar="SPEC", help="a format spec for the number, such as .2f")
    convert.set_defaults(run=commands.convert)

    explain = subparsers.add_parser("explain", help="show a unit's quantity, size and status", epilog=_EXIT_CODES)
    explain.add_argument("unit", help='a unit, such as "kgf/cm^2"')
    explain.add_argument("--standard", choices=DOCUMENTS, help=strictly)
    explain.set_defaults(run=commands.explain)

    notation = subparsers.add_parser("notation", help="check text against the writing rules", epilog=_EXIT_CODES)
    notation.add_argument("text", help='one unit, value, tolerance or range, such as "80 km/hour"')
    notation.add_argument("--standard", choices=DOCUMENTS, default="gost", help="whose rules apply (default: gost)")
    notation.set_defaults(run=commands.notation)
    return parser
