import os
import re
import subprocess
from pathlib import Path

import pytest

from whereabouts.env import Games
from whereabouts.env.local import find_command

PROJECT = Path(__file__).resolve().parents[3]
os.environ.setdefault("WHEREABOUTS_COMMAND", str(PROJECT / "cli/target/whereabouts.jar"))
os.environ.setdefault("JAVA_TOOL_OPTIONS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC")
os.environ["no_proxy"] = "127.0.0.1"
os.environ["WHEREABOUTS_HOST_KEY"] = "a-host-key-for-these-tests-alone"


@pytest.fixture(scope="session", autouse=True)
def java_stays_running():
    with Games():
        yield


@pytest.fixture(scope="session")
def server(tmp_path_factory):
    with subprocess.Popen(
        [*find_command(), "serve", "--port", "0", "--public-url", "http://127.0.0.1/lab/games"],
        cwd=tmp_path_factory.mktemp("server"),
        stdout=subprocess.PIPE,
        text=True,
    ) as process:
        try:
            yield next(
                m[1] for line in process.stdout if (m := re.match(r"Listening on (\S+)", line))
            )
        finally:
            process.kill()
