"""Installing as a user does, into a new environment outside the checkout."""

import os
import shutil
import subprocess
import sys

import pytest

SCRIPTS = "Scripts" if os.name == "nt" else "bin"


def new_environment(folder):
    subprocess.run([sys.executable, "-m", "venv", folder / "env"], check=True)
    return folder / "env" / SCRIPTS


def assert_tour_ran(folder):
    page = (folder / "reports/tour/report.html").read_text("utf-8")
    assert "simulated" in page
    assert 'alt="Fitted length frequencies' in page
    assert 'alt="Depletion under each policy' in page
    assert "seed of observer simulator" in page
    shutil.rmtree(folder / "env")


@pytest.fixture
def git_checkout(checkout, unavailable):
    if shutil.which("git") is None or not (checkout / ".git").exists():
        unavailable("This is not a git checkout, so installs from a clone are not tested.")
    return checkout


@pytest.mark.long
def test_an_install_from_a_git_url_runs_the_tour(git_checkout, tmp_path):
    scripts = new_environment(tmp_path)
    url = f"git+{git_checkout.as_uri()}"
    subprocess.run([scripts / "python", "-m", "pip", "install", "-q", "--no-compile", url], check=True)
    subprocess.run([scripts / "yearclass", "report", "tour"], cwd=tmp_path, check=True)
    assert_tour_ran(tmp_path)


@pytest.mark.skipif(os.name == "nt", reason="Binder runs on Linux.")
def test_binders_steps_work_in_a_clone_whose_path_has_spaces_and_accents(git_checkout, tmp_path):
    clone = tmp_path / "pêche à Ōtākou"
    subprocess.run(["git", "clone", "-q", git_checkout, clone], check=True)
    scripts = new_environment(clone)
    environment = {**os.environ, "PATH": f"{scripts}{os.pathsep}{os.environ['PATH']}", "LC_ALL": "C.UTF-8"}
    subprocess.run(["binder/postBuild"], cwd=clone, env=environment, check=True)
    subprocess.run(["binder/start", "yearclass", "report", "tour"], cwd=clone, env=environment, check=True)
    assert_tour_ran(clone)


@pytest.mark.skipif(os.name == "nt", reason="repo2docker does not run on Windows.")
def test_repo2docker_plans_those_steps(checkout, tmp_path):
    shutil.copytree(checkout / "binder", tmp_path / "binder")
    command = [sys.executable, "-m", "repo2docker", "--no-build", "--no-run", "--user-id=1000", "--user-name=jovyan"]
    plan = subprocess.run([*command, tmp_path], capture_output=True, text=True, check=True).stdout
    for step in [*(checkout / "binder/apt.txt").read_text().split(), "RUN ./binder/postBuild", "binder/start"]:
        assert step in plan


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
