"""Makes whereabouts.v1 from the protos whenever the package is built, so it is never stale."""

import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

HERE = Path(__file__).resolve().parent
STUBS = "whereabouts/v1"


class StubsHook(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        # Outside the sources, since two bots may install from one clone at once.
        self.scratch = tempfile.TemporaryDirectory()
        # A source distribution carries the protos with it.
        protos = HERE / "proto"
        if not protos.is_dir():
            protos = HERE.parent.parent / "proto/src/main/proto"
        if not (protos / STUBS).is_dir():
            raise FileNotFoundError(
                f"{protos / STUBS} is missing. Install from a whole copy of Whereabouts."
            )
        if self.target_name == "sdist":
            build_data["force_include"][str(protos / STUBS)] = f"proto/{STUBS}"
            return
        made = generate(protos, Path(self.scratch.name))
        if version == "editable":
            shutil.rmtree(HERE / "src" / STUBS, ignore_errors=True)
            shutil.copytree(made, HERE / "src" / STUBS)
        else:
            build_data["force_include"][str(made)] = STUBS

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self.scratch.cleanup()


def generate(protos: Path, out: Path) -> Path:
    """Gives protoc only relative paths, since it fails on some with an accent."""
    shutil.copytree(protos / STUBS, out / STUBS, copy_function=shutil.copyfile)
    files = sorted(f"{STUBS}/{file.name}" for file in (out / STUBS).glob("*.proto"))
    outputs = ["--python_out=.", "--pyi_out=.", "--grpc_python_out=."]
    protoc = [sys.executable, "-m", "grpc_tools.protoc", "-I."]
    subprocess.run(protoc + outputs + files, cwd=out, check=True)
    (out / STUBS / "__init__.py").write_text('"""The API, generated from its protos."""\n')
    return out / STUBS
