"""Runs bot.py in a Python that has the whereabouts package, and makes one in .venv if need be."""

from __future__ import annotations

import hashlib
import importlib.util
import os
import subprocess
import sys
from pathlib import Path

HERE = Path(__file__).resolve().parent
PROJECT = HERE.parent.parent.parent
REQUIREMENTS = HERE / "requirements.txt"
VENV = HERE / ".venv"
VENV_PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


def has_package() -> bool:
    try:
        return importlib.util.find_spec("whereabouts.seat") is not None
    except ImportError:
        return False


def wants_more() -> bool:
    lines = REQUIREMENTS.read_bytes().splitlines() if REQUIREMENTS.is_file() else []
    return any(line.split(b"#")[0].strip(b" \t\xef\xbb\xbf") for line in lines)


def find_source() -> tuple[Path, list[Path]] | None:
    """What pip can install the package from, and the files that it is made of."""
    if wheels := sorted(HERE.glob("whereabouts-*.whl")):
        return wheels[-1], wheels[-1:]
    package = PROJECT / "client/python"
    if (package / "hatch_build.py").is_file():
        protos = PROJECT.glob("proto/src/main/proto/whereabouts/v1/*.proto")
        return package, [package / "pyproject.toml", *package.glob("src/**/*.py"), *protos]
    return None


def install(source: Path, files: list[Path]) -> None:
    """Does nothing if none of the files has changed since the last time."""
    listed = [REQUIREMENTS] if wants_more() else []
    digest = hashlib.sha256(b"".join(file.read_bytes() for file in sorted(files) + listed))
    record = VENV / "installed"
    if VENV_PYTHON.is_file() and record.is_file() and record.read_bytes() == digest.digest():
        return
    print("Installing what the bot needs into .venv...", file=sys.stderr, flush=True)
    pip = [str(VENV_PYTHON), "-m", "pip", "--quiet", "--disable-pip-version-check"]
    # pip takes a wheel of the same version for one that it has already.
    steps = [[*pip, "--quiet", "uninstall", "--yes", "whereabouts"]] if record.is_file() else []
    steps += [[*pip, "install", str(source), *(f"--requirement={file}" for file in listed)]]
    for step in [[sys.executable, "-m", "venv", str(VENV)], *steps]:
        record.unlink(missing_ok=True)
        if subprocess.call(step, stdout=sys.stderr) != 0:
            sys.exit("The installation failed. The messages above say why.")
    record.write_bytes(digest.digest())


def choose_python() -> str:
    source = find_source()
    if has_package() and not (source and wants_more()):
        return sys.executable
    if source:
        install(*source)
    elif not VENV_PYTHON.is_file():
        sys.exit(
            "The whereabouts package is not installed. Run python -m pip install PROJECT/client/"
            "python, where PROJECT is the folder of Whereabouts, or put its wheel beside bot.py."
        )
    return str(VENV_PYTHON)


if __name__ == "__main__":
    if sys.version_info < (3, 10):  # noqa: UP036
        sys.exit(f"The bot needs Python 3.10 or later, and this is {sys.version.split()[0]}.")
    os.chdir(HERE)
    command = [choose_python(), "bot.py", *sys.argv[1:]]
    if os.name == "nt":  # There, exec would seem to the caller to have ended the bot.
        sys.exit(subprocess.call(command))
    os.execv(command[0], command)
