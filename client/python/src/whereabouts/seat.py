"""Plays a function in a Whereabouts tournament or session, through lost connections."""

import os
import queue
import sys
import threading
import time
import traceback
import uuid
from collections.abc import Callable, Iterator
from typing import Any, TypeVar

import grpc

from whereabouts.channel import PASSING, open_channel
from whereabouts.dust import absorb_dust
from whereabouts.situation import Situation, Strategy
from whereabouts.v1 import game_pb2 as game
from whereabouts.v1 import player_pb2 as api
from whereabouts.v1.player_pb2_grpc import PlayerServiceStub

SILENCE_SECONDS = 15
OUTAGE_SECONDS = 600
T = TypeVar("T")


class Seat:
    """One seat on one server."""

    def __init__(self, server: str, code: str, strategy: Strategy) -> None:
        self.server = server
        self.stub = PlayerServiceStub(open_channel(server))
        self.strategy = strategy
        self.joining = api.JoinRequest(
            code=code, bot=True, strategy="python", join_key=str(uuid.uuid4())
        )
        self.secret: list[tuple[str, str]] = []
        self.match_start = self.answered = 0
        self.history: list[api.RoundResult] = []
        self.memory: dict[str, Any] = {}
        self.decided: api.SubmitRequest | None = None

    def play(self) -> None:
        heard, lost, greeted = time.monotonic(), False, False
        while True:
            try:
                if not self.secret:
                    token = self.stub.Join(self.joining, timeout=SILENCE_SECONDS).token
                    self.secret = [("authorization", f"Bearer {token}")]
                for view in self.views():
                    if lost or not greeted:
                        self.greet(view)
                    heard, lost, greeted = time.monotonic(), False, True
                    if view.removed or view.progress.phase == game.PHASE_FINISHED:
                        say("The host has removed you." if view.removed else "Play is over.")
                        return
                    self.act(view)
            except grpc.RpcError as failure:
                if failure.code() not in PASSING or time.monotonic() - heard > OUTAGE_SECONDS:
                    sys.exit(failure.details())
            if not lost:
                say("The server does not answer. Trying again...")
            lost = True
            time.sleep(0.2)

    def greet(self, view: api.PlayerView) -> None:
        waiting = " Waiting for play to start." if view.progress.phase == game.PHASE_LOBBY else ""
        say(f"Connected to {self.server} as {view.name}.{waiting}")

    def views(self) -> Iterator[api.PlayerView]:
        """Ends when the stream does, or is silent for so long that it must be dead."""
        stream = self.stub.Watch(api.WatchRequest(), metadata=self.secret)
        try:
            while response := within(SILENCE_SECONDS, lambda: next(stream, None)):
                yield response.view
        except queue.Empty:
            return
        finally:
            stream.cancel()

    def act(self, view: api.PlayerView) -> None:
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

    def decide(self, view: api.PlayerView) -> api.SubmitRequest | None:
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
            low, high = absorb_dust(low, high, rules.length, rules.delta)
            return api.SubmitRequest(round=progress.round, report={"low": low, "high": high})
        except queue.Empty:
            say("Out of time: the rest of this match is lost.")
            return None
        except Exception:
            traceback.print_exc()
            return api.SubmitRequest(round=progress.round, crashed=True)

    def catch_up(self, newest: api.RoundResult) -> None:
        while (last := self.last_round()) < newest.round:
            if last + 1 == newest.round:
                self.history.append(newest)
            else:
                request = api.ListResultsRequest(after_round=last)
                page = self.stub.ListResults(request, metadata=self.secret, timeout=SILENCE_SECONDS)
                self.history += page.results or [newest]

    def last_round(self) -> int:
        return self.history[-1].round if self.history else max(0, self.match_start - 1)

    def call(self, method: Any, request: Any) -> None:
        """A report that is late or not allowed costs only its round."""
        try:
            method(request, metadata=self.secret, timeout=SILENCE_SECONDS)
        except grpc.RpcError as failure:
            if failure.code() in PASSING:
                raise
            say(failure.details() or failure.code().name)


def within(seconds: float | None, work: Callable[[], T]) -> T:
    """Does the work on a thread that can be left behind. Raises queue.Empty if it takes longer."""
    outcome: queue.Queue[tuple[T] | Exception] = queue.Queue()

    def attempt() -> None:
        try:
            outcome.put((work(),))
        except Exception as failure:
            outcome.put(failure)

    threading.Thread(target=attempt, daemon=True).start()
    result = outcome.get(timeout=seconds)
    if isinstance(result, Exception):
        raise result
    return result[0]


def say(message: str) -> None:
    """A title or a name could hold codes that a terminal would obey."""
    print("".join(c if c.isprintable() else " " for c in message), file=sys.stderr, flush=True)


def play(strategy: Strategy, server: str | None = None, token: str | None = None) -> None:
    """Plays to the end of a tournament or, with its code as the token, a session.

    Without a server and a token, it takes them from the program's two arguments, or else from
    WHEREABOUTS_SERVER and WHEREABOUTS_TOKEN. If it cannot play on, it exits with the reason.
    """
    given = [os.environ.get(f"WHEREABOUTS_{name}", "") for name in ("SERVER", "TOKEN")]
    if server or token:
        given = [server or given[0], token or given[1]]
    elif sys.argv[1:]:
        given = sys.argv[1:]
    if len(given) != 2 or not all(given):
        sys.exit("Give the server's address, and your token or a session's code.")
    Seat(given[0], given[1], strategy).play()
