"""Runs a notebook in the real kernel, and publishes its page and tables only if every cell succeeds."""

import logging
import os
import re
import shlex
import subprocess
import sys
import tempfile
import threading
from collections.abc import Mapping
from datetime import datetime, timezone
from importlib.metadata import version
from pathlib import Path

import nbformat
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError
from nbformat import NotebookNode

from yearclass import PACKAGE, UserError, doubts, java, output, page, parameters

REPORTS = PACKAGE / "notebooks" / "reports"
FOOT_CODE = "org.yearclass.notebook.internal.kernel.ReportRun.finish()"
IN_REPORT = "\nIn a report, add: "
LISTS = ("columns", "sex_codes")


def names() -> list[str]:
    return sorted(file.stem for file in REPORTS.glob("*.ipynb"))


def run(name: str, values: Mapping[str, str], out: Path | None) -> Path:
    file = REPORTS / f"{name}.ipynb" if name in names() else Path(name)
    notebook = read(file)
    parameters.inject(notebook, values)
    notebook.cells.append(nbformat.v4.new_code_cell(FOOT_CODE, metadata={"tags": [page.FOOT_TAG]}))
    folder = out or Path("reports", file.stem)
    java.check_jdk()
    java.check_font()
    facts = {
        "Report": file.stem,
        "Run at": datetime.now(timezone.utc).strftime("%Y-%m-%d %H:%M UTC"),
        "JJava": version("jjava"),
        **{f"Parameter {key}": value for key, value in values.items()},
    }
    try:
        with output.draft(folder) as files:
            if not execute(notebook, files):
                raise UserError(with_command(failure(notebook), name, values, out))
            warnings = doubts.gather(files)
            (files / output.PAGE).write_text(page.render(notebook, file.stem, facts, warnings), "utf-8", "replace")
            output.publish(files, folder, file.stem, values.values())
    except OSError as error:
        raise UserError(f"Cannot write the report to {folder}: {error.strerror}. Choose another --out.") from error
    for severity, _, message in warnings:
        if severity == "serious":
            print(f"Serious: {message}", file=sys.stderr)
    return folder / output.PAGE


def read(file: Path) -> NotebookNode:
    if file.suffix != ".ipynb" or not file.is_file():
        raise UserError(f"There is no report '{file}'. Give a .ipynb file, or one of: {', '.join(names())}.")
    try:
        notebook: NotebookNode = nbformat.read(file, as_version=4)
        nbformat.validate(notebook)
    except (OSError, ValueError, AttributeError, TypeError, nbformat.ValidationError) as error:
        raise UserError(f"{file} cannot be read as a Jupyter notebook. Open and save it in JupyterLab.") from error
    return notebook


def execute(notebook: NotebookNode, files: Path) -> bool:
    """Gives whether every cell succeeded. The cells run on another thread, which leaves this one the signals."""
    quiet = logging.getLogger("yearclass.kernel")
    quiet.setLevel(logging.CRITICAL)
    client = NotebookClient(notebook, kernel_name="yearclass", startup_timeout=120, record_timing=False, log=quiet)
    environment = {**os.environ, "YEARCLASS_REPORT_FOLDER": str(files), "YEARCLASS_REPORT_PROCESS": str(os.getpid())}
    errors: list[BaseException] = []
    ended = threading.Event()
    with tempfile.TemporaryFile("w+", errors="replace") as log:

        def run_cells() -> None:
            try:
                client.execute(env=environment, stdout=log, stderr=log)
            except BaseException as error:  # noqa: BLE001 (the waiting thread reports it)
                errors.append(error)
            finally:
                ended.set()

        threading.Thread(target=run_cells, daemon=True).start()
        try:
            while not ended.wait(0.2):
                pass
        finally:
            with output.signals_held():
                while not ended.is_set():
                    kill_kernel(client)
                    ended.wait(0.1)
        if errors and not isinstance(errors[0], CellExecutionError):
            log.seek(0)
            words = log.read()[-2000:] or errors[0]
            raise UserError(f"The kernel stopped. Its last words were:\n{words}") from errors[0]
    return not errors


def kill_kernel(client: NotebookClient) -> None:
    """Does nothing if it has not started yet. A busy cell need not heed an interrupt."""
    process = getattr(getattr(client.km, "provisioner", None), "process", None)
    if process is not None:
        process.kill()


def failure(notebook: NotebookNode) -> str:
    """Bad input gets its message alone; any other error gets its cell and the kernel's account."""
    errors = [(cell, out) for cell in notebook.cells for out in cell.get("outputs", []) if out.output_type == "error"]
    if not errors:
        return "A cell failed without a message."
    cell, error = errors[-1]
    _, is_input, message = str(error.evalue).partition("org.yearclass.InputException")
    if is_input:
        return message.lstrip(",: ")
    account = re.sub(r"\x1b\[[0-9;]*m", "", "\n".join(error.traceback[:12]))
    return f"This cell failed:\n{cell.source}\n\n{account or error.evalue}"


def with_command(message: str, name: str, values: Mapping[str, str], out: Path | None) -> str:
    """Ends a refusal that names a setting with the whole command to run next."""
    cause, has_setting, rest = message.rpartition(IN_REPORT)
    try:
        _, key, value = shlex.split(rest.partition("\n")[0])
    except ValueError:
        return message
    if not has_setting:
        return message
    merged = {**values, key: f"{values[key]}; {value}" if key in LISTS and values.get(key) else value}
    words = ["yearclass", "report", name, *(["--out", str(out)] if out else [])]
    words += [word for pair in merged.items() for word in ("-p", *pair)]
    return f"{cause}\nTo go on, run:\n{subprocess.list2cmdline(words) if os.name == 'nt' else shlex.join(words)}"
