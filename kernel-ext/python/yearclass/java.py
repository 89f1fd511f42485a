"""Finds the JDK and the jars."""

import locale
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

from yearclass import PACKAGE, UserError

OLDEST_JAVA = 17
NEED_JDK = f"Yearclass needs a JDK of {OLDEST_JAVA} or later: install one, such as Temurin from adoptium.net."


def executable() -> str:
    home = os.environ.get("JAVA_HOME")
    java = (shutil.which("java", path=str(Path(home, "bin"))) if home else None) or shutil.which("java")
    if java is None:
        raise UserError(NEED_JDK)
    return java


def environment() -> dict[str, str]:
    """Java takes the letters of file names from the locale, and in the C locale knows only ASCII."""
    if sys.platform != "linux":
        return dict(os.environ)
    before = locale.setlocale(locale.LC_ALL)
    try:
        locale.setlocale(locale.LC_ALL, "")
        only_ascii = locale.nl_langinfo(locale.CODESET) in ("ANSI_X3.4-1968", "ASCII")
    except locale.Error:
        only_ascii = True
    finally:
        locale.setlocale(locale.LC_ALL, before)
    return {**os.environ, "LC_ALL": "C.UTF-8"} if only_ascii else dict(os.environ)


def jjava_jar() -> Path:
    usual = Path(sys.prefix, "share", "jupyter", "kernels", "java", "jjava.jar")
    if usual.is_file():
        return usual
    # Importing this takes longer than all the rest of a kernel's launch.
    from importlib.metadata import files

    for file in files("jjava") or []:
        if file.name == "jjava.jar":
            return Path(file.locate()).resolve()
    raise UserError("The JJava kernel is missing: install Yearclass again with pip.")


def class_path() -> str:
    jars = [str(jar) for jar in sorted((PACKAGE / "jars").glob("*.jar"))]
    cluster = os.environ.get("YEARCLASS_CLUSTER")
    return os.pathsep.join([*jars, str(Path(cluster) / "*")] if cluster else jars)


def check_jdk() -> str:
    """Gives the version. A runtime without JShell cannot run a notebook."""
    modules = subprocess.run([executable(), "--list-modules"], capture_output=True, text=True, check=False).stdout
    found = re.search(r"^jdk\.jshell@((\d+)\S*)", modules, re.MULTILINE)
    if found is None or int(found[2]) < OLDEST_JAVA:
        raise UserError(NEED_JDK)
    return found[1]


def check_font() -> None:
    main = "org.yearclass.notebook.internal.kernel.FontCheck"
    command = [executable(), "-Djava.awt.headless=true", "-cp", class_path(), main]
    result = subprocess.run(command, env=environment(), capture_output=True, text=True, check=False)
    if result.returncode != 0:
        raise UserError(result.stdout.strip() or result.stderr.strip())
