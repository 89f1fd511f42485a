"""The `yearclass` command."""

import argparse
import os
import signal
import sys
from collections.abc import Sequence
from importlib.metadata import version
from pathlib import Path
from types import FrameType

from yearclass import UserError


class Stopped(KeyboardInterrupt):
    """A signal to stop, whose number is the argument."""


def stop(number: int, _frame: FrameType | None) -> None:
    raise Stopped(number)


def parser() -> argparse.ArgumentParser:
    from yearclass import report

    top = argparse.ArgumentParser(prog="yearclass", description="From fish samples to catch advice.")
    top.add_argument("--version", action="version", version=version("yearclass"))
    commands = top.add_subparsers(dest="command", required=True)
    opens = commands.add_parser("lab", help="open the tour in JupyterLab; other options go to Jupyter")
    opens.add_argument(
        "--dir",
        type=Path,
        default=os.environ.get("YEARCLASS_NOTEBOOKS", "yearclass-notebooks"),
        help="the folder for your copies of the notebooks (default: %(default)s)",
    )
    runs = commands.add_parser("report", help="run a notebook and write report.html and its tables")
    runs.add_argument("name", help=f"a .ipynb file, or one of: {', '.join(report.names())}")
    runs.add_argument("-p", nargs=2, metavar=("KEY", "VALUE"), help="set a parameter; may be repeated")
    runs.add_argument("--out", type=Path, help="the folder to write to (default: reports/NAME)")
    commands.add_parser("doctor", help="check the JDK, fonts and kernel")
    return top


def split_parameters(arguments: Sequence[str]) -> tuple[list[str], dict[str, str]]:
    """Takes out each `-p KEY VALUE` first, because argparse would read a value such as -x as an option."""
    rest: list[str] = []
    values: dict[str, str] = {}
    at = 0
    while at < len(arguments):
        if arguments[at] == "-p" and arguments[0] == "report" and at + 2 < len(arguments):
            if arguments[at + 1] in values:
                raise UserError(f"The parameter '{arguments[at + 1]}' is given twice.")
            values[arguments[at + 1]] = arguments[at + 2]
            at += 3
        else:
            rest.append(arguments[at])
            at += 1
    return rest, values


def dispatch(arguments: Sequence[str]) -> int:
    # These take a second to load, in which Ctrl-C must already end the command cleanly.
    from yearclass import doctor, lab, report

    rest, values = split_parameters(arguments)
    options, unknown = parser().parse_known_args(rest)
    if options.command == "lab":
        return lab.run(options.dir, unknown)
    if unknown:
        parser().error(f"unrecognised arguments: {' '.join(unknown)}")
    if options.command == "doctor":
        return doctor.run()
    print(f"Wrote {report.run(options.name, values, options.out)}")
    return 0


def main() -> int:
    if sys.argv[1:2] == ["report"]:
        for number in (signal.SIGINT, signal.SIGTERM):
            signal.signal(number, stop)
    try:
        return dispatch(sys.argv[1:])
    except UserError as error:
        print(error, file=sys.stderr)
        return 1
    except Stopped as stopped:
        print("Stopped. Any earlier report is as it was.", file=sys.stderr)
        return 128 + int(stopped.args[0])
    except KeyboardInterrupt:
        return 130
