"""Plays a function in a Whereabouts tournament or session, through lost connections."""

import importlib
import os
import queue
import subprocess
import sys
import tempfile
import threading
import time
import traceback
import uuid
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import grpc

HERE = Path(__file__).resolve().parent
PROTOS = [HERE / "proto", (HERE / "../../../proto/src/main/proto").resolve()]
SILENCE_SECONDS = 15
OUTAGE_SECONDS = 600
Code = grpc.StatusCode
PASSING = {Code.UNAVAILABLE, Code.DEADLINE_EXCEEDED, Code.CANCELLED, Code.INTERNAL, Code.UNKNOWN}


def compile_protos(*modules: str) -> list[Any]:
    """grpc.protos would be shorter, but it fails if any folder on sys.path has an accent."""
    folder = next((folder for folder in PROTOS if folder.is_dir()), None)
    if folder is None:
        sys.exit(f"Copy the folder proto/src/main/proto of Whereabouts to {PROTOS[0]}.")
    files = [file.relative_to(folder).as_posix() for file in folder.glob("whereabouts/v1/*.proto")]
    with tempfile.TemporaryDirectory() as out:
        protoc = [sys.executable, "-m", "grpc_tools.protoc", "-I.", *files]
        outputs = [f"--python_out={out}", f"--grpc_python_out={out}"]
        subprocess.run(protoc + outputs, cwd=folder, check=True)
        sys.path.insert(0, out)
        try:
            return [importlib.import_module(f"whereabouts.v1.{name}") for name in modules]
        finally:
            sys.path.remove(out)


api, services, game = compile_protos("player_pb2", "player_pb2_grpc", "game_pb2")


@dataclass(frozen=True)
class Situation:
    """All that a bot knows when it reports."""

    low: float  # Your location is between low and high.
    high: float
    length: float  # The street runs from 0 to here.
    delta: float  # No report may be wider.
    mechanism: str
    group_size: int
    round: int  # From 1 in each match.
    rules: Any  # The Rules message of game.proto, with the payoff and the grid.
    history: list[Any]  # This match's RoundResult messages of player.proto, oldest first.
    memory: dict[str, Any]  # Yours to use. Each match starts with an empty one.
    # The others' known intervals, as (low, high), if the session has "information: intervals".
    others_known: list[tuple[float, float]] = field(default_factory=list)


Strategy = Callable[[Situation], tuple[float, float]]


class Seat:
    """One seat on one server."""

    def __init__(self, server: str, code: str, strategy: Strategy) -> None:
        secure = server.startswith("https://")
        target = server.split("://")[-1].rstrip("/")
        options = [("grpc.max_reconnect_backoff_ms", 1000)]
        self.stub = services.PlayerServiceStub(
            grpc.secure_channel(target, grpc.ssl_channel_credentials(), options)
            if secure
            else grpc.insecure_channel(target, options)
        )
        self.strategy = strategy
        self.joining = api.JoinRequest(
            code=code, bot=True, strategy="python", join_key=str(uuid.uuid4())
        )
        self.secret: list[tuple[str, str]] = []
        self.match_start = self.answered = 0
        self.history: list[Any] = []
        self.memory: dict[str, Any] = {}
        self.decided: Any = None

    def play(self) -> None:
        heard, lost = time.monotonic(), False
        while True:
            try:
                if not self.secret:
                    token = self.stub.Join(self.joining, timeout=SILENCE_SECONDS).token
                    self.secret = [("authorization", f"Bearer {token}")]
                for view in self.views():
                    heard, lost = time.monotonic(), False
                    if view.removed or view.progress.phase == game.PHASE_FINISHED:
                        return
                    self.act(view)
            except grpc.RpcError as failure:
                if failure.code() not in PASSING or time.monotonic() - heard > OUTAGE_SECONDS:
                    sys.exit(failure.details())
            if not lost:
                print("The server does not answer. Trying again...", file=sys.stderr)
            lost = True
            time.sleep(0.2)

    def views(self) -> Iterator[Any]:
        """Ends when the stream does, or is silent for so long that it must be dead."""
        stream = self.stub.Watch(api.WatchRequest(), metadata=self.secret)
        try:
            while response := within(SILENCE_SECONDS, lambda: next(stream, None)):
                yield response.view
        except queue.Empty:
            return
        finally:
            stream.cancel()

    def act(self, view: Any) -> None:
        progress = view.progress
        if not view.HasField("turn"):
            return
        if progress.phase == game.PHASE_REVEAL and not view.turn.ready:
            self.call(self.stub.Ready, api.ReadyRequest(round=progress.round))
        elif progress.phase == game.PHASE_REPORT and self.answered < progress.round:
            # After a lost connection the same report is sent again.
            if not view.turn.HasField("report"):
                if self.decided is None or self.decided.round != progress.round:
                    self.decided = self.decide(view)
                if self.decided is not None:
                    self.call(self.stub.Submit, self.decided)
            self.answered = progress.round

    def decide(self, view: Any) -> Any:
        progress, rules, known = view.progress, view.rules, view.turn.known
        if progress.match_start != self.match_start:
            self.match_start, self.history, self.memory = progress.match_start, [], {}
        self.catch_up(view.last_result)
        situation = Situation(
            known.low,
            known.high,
            rules.length,
            rules.delta,
            rules.mechanism,
            view.turn.group_size,
            progress.round - max(0, self.match_start - 1),
            rules,
            list(self.history),
            self.memory,
            [(other.low, other.high) for other in view.turn.others_known],
        )
        seconds = progress.millis_left / 1000 if self.match_start else None
        try:
            low, high = within(seconds, lambda: self.strategy(situation))
            return api.SubmitRequest(round=progress.round, report={"low": low, "high": high})
        except queue.Empty:
            print("Out of time: the rest of this match is lost.", file=sys.stderr)
            return None
        except Exception:
            traceback.print_exc()
            return api.SubmitRequest(round=progress.round, crashed=True)

    def catch_up(self, newest: Any) -> None:
        while (last := self.last_round()) < newest.round:
            if last + 1 == newest.round:
                self.history.append(newest)
            else:
                request = api.ListResultsRequest(after_round=last)
                page = self.stub.ListResults(request, metadata=self.secret, timeout=SILENCE_SECONDS)
                self.history += page.results or [newest]

    def last_round(self) -> int:
        return int(self.history[-1].round) if self.history else max(0, self.match_start - 1)

    def call(self, method: Any, request: Any) -> None:
        """A report that is late or not allowed costs only its round."""
        try:
            method(request, metadata=self.secret, timeout=SILENCE_SECONDS)
        except grpc.RpcError as failure:
            if failure.code() in PASSING:
                raise
            print(failure.details(), file=sys.stderr)


def within(seconds: float | None, work: Callable[[], Any]) -> Any:
    """Does the work on a thread that can be left behind. Raises queue.Empty if it takes longer."""
    outcome: queue.Queue[tuple[Any, Exception | None]] = queue.Queue()

    def attempt() -> None:
        try:
            outcome.put((work(), None))
        except Exception as failure:
            outcome.put((None, failure))

    threading.Thread(target=attempt, daemon=True).start()
    result, failure = outcome.get(timeout=seconds)
    if failure is not None:
        raise failure
    return result


def play(strategy: Strategy) -> None:
    """Plays to the end, at the address and with the token in the arguments or the environment."""
    given = sys.argv[1:] or [os.environ.get(f"WHEREABOUTS_{n}", "") for n in ("SERVER", "TOKEN")]
    if len(given) != 2 or not all(given):
        sys.exit("Give the server's address, and your token or a session's code.")
    Seat(given[0], given[1], strategy).play()
