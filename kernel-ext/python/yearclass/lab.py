"""Opens JupyterLab on the user's own copies of the notebooks."""

import os
import shutil
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

from yearclass import UserError, java
from yearclass.report import REPORTS


def copy_notebooks(folder: Path) -> None:
    """Never replaces a file, which may hold the user's work."""
    try:
        for source, target in ((REPORTS, folder), (REPORTS.parent / "teaching", folder / "teaching")):
            target.mkdir(parents=True, exist_ok=True)
            for notebook in source.glob("*.ipynb"):
                if not os.path.lexists(target / notebook.name):
                    shutil.copyfile(notebook, target / notebook.name)
    except OSError as error:
        raise UserError(f"Cannot copy the notebooks to {folder}: {error.strerror}. Choose another --dir.") from error


def run(folder: Path, jupyter_arguments: Sequence[str]) -> int:
    java.check_jdk()
    java.check_font()
    copy_notebooks(folder)
    command = [
        sys.executable,
        "-m",
        "jupyterlab",
        f"--ServerApp.root_dir={folder.resolve()}",
        "--LabApp.default_url=/lab/tree/tour.ipynb",
        "--MultiKernelManager.default_kernel_name=yearclass",
        *jupyter_arguments,
    ]
    if os.name == "nt":
        return subprocess.call(command)
    os.execv(command[0], command)
