"""Builds the jars with Maven and puts them in the wheel."""

import shutil
import subprocess
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class JarHook(BuildHookInterface):  # type: ignore[misc]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        maven = shutil.which("mvn")
        if maven is None:
            raise SystemExit("Building Yearclass needs Maven: install Maven 3.8 or later, and a JDK of 17 or later.")
        target = Path(self.root, "kernel-ext", "target")
        # A jar from an earlier build must not ship.
        shutil.rmtree(target / "lib", ignore_errors=True)
        for old in target.glob("*.jar"):
            old.unlink()
        subprocess.run([maven, "-B", "-q", "-Dmaven.test.skip", "package"], cwd=self.root, check=True)
        for jar in [*target.glob("*.jar"), *target.glob("lib/*.jar")]:
            build_data["force_include"][str(jar)] = f"yearclass/jars/{jar.name}"
