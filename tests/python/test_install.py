"""Installing as a user does, into a new environment outside the checkout."""

import os
import shutil
import subprocess
import sys

import pytest

SCRIPTS = "Scripts" if os.name == "nt" else "bin"


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_a_fresh_install_runs_the_tour(source, checkout, tmp_path, unavailable):
    if source == "wheel":
        subprocess.run([sys.executable, "-m", "pip", "wheel", "-q", "--no-deps", "-w", tmp_path, checkout], check=True)
        (package,) = tmp_path.glob("*.whl")
    else:
        if shutil.which("git") is None or not (checkout / ".git").exists():
            unavailable("This is not a git checkout, so an install from a git URL is not tested.")
        package = f"git+{checkout.as_uri()}"
    subprocess.run([sys.executable, "-m", "venv", tmp_path / "env"], check=True)
    scripts = tmp_path / "env" / SCRIPTS
    subprocess.run([scripts / "python", "-m", "pip", "install", "-q", "--no-compile", package], check=True)
    subprocess.run([scripts / "yearclass", "report", "tour"], cwd=tmp_path, check=True)
    page = (tmp_path / "reports/tour/report.html").read_text("utf-8")
    assert "simulated" in page
    assert 'alt="Fitted length frequencies' in page
    assert "seed of observer simulator" in page
    shutil.rmtree(tmp_path / "env")


@pytest.mark.skipif(os.name == "nt", reason="It makes a PATH of symbolic links.")
@pytest.mark.parametrize(("present", "advice"), [([], "JDK of 17"), (["javac"], "install Maven")])
def test_a_missing_tool_gets_one_sentence(present, advice, checkout, tmp_path):
    shutil.copy(checkout / "yearclass", tmp_path)
    for tool in present:
        (tmp_path / tool).symlink_to(shutil.which(tool))
    command = [sys.executable, tmp_path / "yearclass", "report", "tour"]
    result = subprocess.run(command, env={"PATH": str(tmp_path)}, capture_output=True, text=True, check=False)
    assert result.returncode == 1
    assert advice in result.stderr
    assert len(result.stderr.splitlines()) == 1


@pytest.mark.skipif(sys.platform != "linux", reason="Only Linux finds its fonts through fontconfig.")
def test_a_missing_font_gets_one_sentence(report, tmp_path):
    (tmp_path / "fonts.conf").write_text("<fontconfig></fontconfig>")
    no_fonts = {"FONTCONFIG_FILE": str(tmp_path / "fonts.conf"), "JAVA_TOOL_OPTIONS": f"-Duser.home={tmp_path}"}
    result = report("tour", env=no_fonts)
    assert result.returncode == 1
    assert result.stderr.startswith("Figures need a font: install")
    assert len(result.stderr.splitlines()) == 1
