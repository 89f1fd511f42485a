"""Runs a notebook in the real kernel, and publishes its page and tables only if every cell succeeds."""

import os
import re
import tempfile
from collections.abc import Mapping
from datetime import datetime, timezone
from importlib.metadata import version
from pathlib import Path

import nbformat
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError
from nbformat import NotebookNode

from yearclass import PACKAGE, UserError, java, page, parameters

REPORTS = PACKAGE / "notebooks" / "reports"
FOOT_CODE = "org.yearclass.notebook.internal.kernel.Provenance.table()"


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
        folder.mkdir(parents=True, exist_ok=True)
        # In the same folder, so that each file can be moved into place whole.
        with tempfile.TemporaryDirectory(prefix=".draft-", dir=folder) as temporary:
            draft = Path(temporary).resolve()
            execute(notebook, draft)
            (draft / "report.html").write_text(page.render(notebook, file.stem, facts), "utf-8", "replace")
            publish(draft, folder, values)
    except OSError as error:
        raise UserError(f"Cannot write the report to {folder}: {error.strerror}. Choose another --out.") from error
    return folder / "report.html"


def read(file: Path) -> NotebookNode:
    if file.suffix != ".ipynb" or not file.is_file():
        raise UserError(f"There is no report '{file}'. Give a .ipynb file, or one of: {', '.join(names())}.")
    try:
        notebook: NotebookNode = nbformat.read(file, as_version=4)
        nbformat.validate(notebook)
    except (OSError, ValueError, AttributeError, TypeError, nbformat.ValidationError) as error:
        raise UserError(f"{file} cannot be read as a Jupyter notebook. Open and save it in JupyterLab.") from error
    return notebook


def execute(notebook: NotebookNode, draft: Path) -> None:
    client = NotebookClient(notebook, kernel_name="yearclass", startup_timeout=120, record_timing=False)
    with tempfile.TemporaryFile("w+", errors="replace") as log:
        try:
            client.execute(env={**os.environ, "YEARCLASS_REPORT_FOLDER": str(draft)}, stdout=log, stderr=log)
        except CellExecutionError as error:
            raise UserError(failure(notebook)) from error
        except RuntimeError as error:
            log.seek(0)
            raise UserError(f"The kernel stopped. Its last words were:\n{log.read()[-2000:]}") from error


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


def publish(draft: Path, folder: Path, values: Mapping[str, str]) -> None:
    moves = {file: folder / file.relative_to(draft) for file in sorted(draft.rglob("*")) if file.is_file()}
    inputs = {os.path.realpath(value) for value in values.values() if value}
    for target in moves.values():
        if target.is_dir():
            raise UserError(f"{target} is a folder. Choose another --out.")
        if target.suffix == ".csv" and {str(target.resolve()), str(target.parent.resolve())} & inputs:
            raise UserError(f"The report's tables would go among its own data, in {folder}. Choose another --out.")
    for file, target in moves.items():
        target.parent.mkdir(parents=True, exist_ok=True)
        file.replace(target)
