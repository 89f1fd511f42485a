"""Checks each thing that a notebook needs, and says what to install."""

import platform
from collections.abc import Callable
from importlib.metadata import version

from jupyter_client.kernelspec import KernelSpecManager

from yearclass import PACKAGE, UserError, java


def font() -> str:
    java.check_font()
    return "found"


def kernelspec() -> str:
    found = KernelSpecManager().find_kernel_specs().get("yearclass")
    if found is None:
        raise UserError("Jupyter cannot see the Yearclass kernel: install Yearclass again with pip.")
    return found


def run() -> int:
    checks: dict[str, Callable[[], str]] = {
        "Yearclass": lambda: version("yearclass"),
        "Python": platform.python_version,
        "JDK": java.check_jdk,
        "Font": font,
        "JJava": lambda: f"{version('jjava')}, {java.jjava_jar()}",
        "JupyterLab": lambda: version("jupyterlab"),
        "Kernelspec": kernelspec,
        "Jars": lambda: str(PACKAGE / "jars"),
    }
    for name, check in checks.items():
        try:
            print(f"{name:<11}{check()}")
        except UserError as error:
            print(f"{name:<11}MISSING. {error}")
            return 1
    return 0
