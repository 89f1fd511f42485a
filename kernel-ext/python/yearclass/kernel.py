"""Starts JJava with the Yearclass jars. Jupyter runs this through the kernelspec."""

import os
import subprocess
import sys

from yearclass import UserError, java


def command(connection_file: str) -> list[str]:
    # JJava's own launcher would start a second JVM only to pass on these arguments.
    return [
        java.executable(),
        "--add-opens=jdk.jshell/jdk.jshell=ALL-UNNAMED",
        "-Djava.awt.headless=true",
        "-Dfile.encoding=UTF-8",
        *os.environ.get("JJAVA_JVM_OPTS", "").split(),
        "-cp",
        f"{java.jjava_jar()}{os.pathsep}{java.class_path()}",
        "org.dflib.jjava.distro.JJava",
        connection_file,
    ]


if __name__ == "__main__":
    try:
        arguments = command(sys.argv[1])
    except UserError as error:
        sys.exit(str(error))
    if os.name == "nt":
        sys.exit(subprocess.call(arguments))
    os.execve(arguments[0], arguments, java.environment())
