"""Plays the oTree project in production mode, and prints its reports a second in each set-up."""

import asyncio
import html
import os
import re
import shutil
import signal
import socket
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import aiohttp
import sqlalchemy

PLAYERS = 100
ROUNDS = {"paged": 2, "live": 10}
STORED = {
    "paged": "SELECT count(regret) FROM paged_player",
    "live": "SELECT count(regret) FROM live_result",
}


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return int(listener.getsockname()[1])


@contextmanager
def postgres() -> Iterator[str]:
    """A cluster of its own with the default durability. Root runs it as the user postgres."""
    programs = Path(
        shutil.which("initdb") or max(Path("/usr/lib/postgresql").glob("*/bin/initdb"))
    ).parent
    user = "postgres" if os.geteuid() == 0 else None
    port = free_port()
    with tempfile.TemporaryDirectory() as folder:
        if user:
            shutil.chown(folder, user)

        def run(program: str, *arguments: str) -> None:
            command = [str(programs / program), "-D", folder, *arguments]
            subprocess.run(command, user=user, cwd=folder, check=True, stdout=subprocess.DEVNULL)

        run("initdb", "-U", "otree", "-A", "trust")
        run("pg_ctl", "start", "-l", "log", "-o", f"-h 127.0.0.1 -p {port} -k ''")
        try:
            yield f"postgresql://otree@127.0.0.1:{port}/postgres"
        finally:
            run("pg_ctl", "stop", "-m", "immediate")


@contextmanager
def otree(folder: Path, database: str) -> Iterator[str]:
    port = free_port()
    programs = Path(sys.executable).parent
    settings = {
        "OTREE_PRODUCTION": "1",
        "DATABASE_URL": database,
        "PATH": f"{programs}:{os.environ['PATH']}",
    }
    server = subprocess.Popen(
        [programs / "otree", "prodserver", f"127.0.0.1:{port}"],
        cwd=folder,
        env=os.environ | settings,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
        start_new_session=True,
    )
    try:
        for _ in range(300):
            with socket.socket() as probe:
                if probe.connect_ex(("127.0.0.1", port)) == 0:
                    break
            time.sleep(0.1)
        yield f"http://127.0.0.1:{port}"
    finally:
        os.killpg(server.pid, signal.SIGKILL)
        server.wait()


async def fetch(
    client: aiohttp.ClientSession, path: str, form: dict[str, int] | None = None
) -> tuple[str, str]:
    """Follows redirects as a browser does, but fetches no script or style."""
    async with client.request("POST" if form else "GET", path, data=form) as response:
        response.raise_for_status()
        return response.url.path, await response.text()


def socket_in(page: str, kind: str) -> str:
    found = re.search(rf"/{kind}\?[^\"']+", page)
    if not found:
        raise RuntimeError(f"The page has no {kind} socket.")
    return html.unescape(found[0])


async def play(client: aiohttp.ClientSession, app: str, path: str, page: str) -> None:
    if app == "live":
        async with client.ws_connect(socket_in(page, "live")) as live:
            for _ in range(ROUNDS[app]):
                await live.send_json([41, 49])
                while (answer := (await live.receive_json())["live_method_payload"]) == "stored":
                    pass
                if "regret" not in answer:
                    raise RuntimeError("oTree sent no reveal.")
        return
    for _ in range(ROUNDS[app]):
        path, page = await fetch(client, path, {"low": 41, "high": 49})
        while "/Scoring/" in path:
            async with client.ws_connect(socket_in(page, "wait_page")) as waiting:
                await waiting.receive_json()
            path, page = await fetch(client, path)


async def measure(url: str, app: str, players: int) -> float:
    """Making the session and loading its first pages are not timed."""
    async with aiohttp.ClientSession(
        url, connector=aiohttp.TCPConnector(limit=0, keepalive_timeout=2)
    ) as client:
        made = await client.post(
            "/api/sessions", json={"session_config_name": app, "num_participants": players}
        )
        session = await client.post(
            f"/api/get_session/{(await made.json(content_type=None))['code']}", json={}
        )
        pages = [
            await fetch(client, f"/InitializeParticipant/{own['code']}")
            for own in (await session.json(content_type=None))["participants"]
        ]
        start = time.perf_counter()
        await asyncio.wait_for(asyncio.gather(*(play(client, app, *page) for page in pages)), 120)
        return players * ROUNDS[app] / (time.perf_counter() - start)


def run(name: str, database: str, apps: dict[str, str]) -> None:

    with tempfile.TemporaryDirectory() as scratch:
        folder = shutil.copytree(Path(__file__).parent / "project", Path(scratch, "project"))
        (folder / "_static").mkdir()
        with otree(folder, database.format(folder)) as url:
            for app, label in apps.items():
                asyncio.run(measure(url, app, 5))
                rate = asyncio.run(measure(url, app, PLAYERS))
                stored = sqlalchemy.create_engine(database.format(folder)).scalar(STORED[app])
                if stored != (5 + PLAYERS) * ROUNDS[app]:
                    raise RuntimeError(f"oTree stored {stored} reports.")
                print(f"{label}, on {name}\t{rate}", flush=True)


if __name__ == "__main__":
    # On SQLite its wait pages fail with "database is locked".
    run("SQLite", "sqlite:///{}/db.sqlite3", {"live": "One live page"})
    with postgres() as address:
        run("PostgreSQL", address, {"paged": "A form and a wait page", "live": "One live page"})
