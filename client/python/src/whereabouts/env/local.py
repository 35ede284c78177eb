"""Reaches the games in a "whereabouts env" process, through its standard input and output."""

import contextlib
import os
import shlex
import shutil
import subprocess
import threading
import weakref
from typing import IO, cast

from whereabouts.env.connection import GamesError
from whereabouts.v1.training_pb2 import PipedAnswer, PipedCall

GREETING = b"whereabouts env 1\n"
HOW_TO_NAME = (
    "Put whereabouts on the PATH, set WHEREABOUTS_COMMAND to its path or its jar's, or pass"
    " server= with a server's address."
)


def find_command() -> list[str]:
    """WHEREABOUTS_COMMAND is the path of a program or a jar, or else a line with arguments."""
    given = os.environ.get("WHEREABOUTS_COMMAND", "").strip() or "whereabouts"
    try:
        words = [given] if os.path.isfile(given) and os.path.dirname(given) else split(given)
    except ValueError as fault:
        raise GamesError(f"WHEREABOUTS_COMMAND cannot be read: {fault}.") from None
    program = os.path.expanduser(words[0])
    if program.lower().endswith(".jar") and os.path.isfile(program):
        home = os.environ.get("JAVA_HOME")
        java = home and shutil.which("java", path=os.path.join(home, "bin"))
        words, program = ["java", "-jar", os.path.abspath(program), *words[1:]], java or "java"
    found = shutil.which(program)
    if found is None:
        raise GamesError(f"There is no program called {program}. {HOW_TO_NAME}")
    return [os.path.abspath(found), *words[1:]]


def split(line: str) -> list[str]:
    if os.name == "nt":  # A backslash is part of a path there.
        return [word.strip('"') for word in shlex.split(line, posix=False)]
    return shlex.split(line)


class EnvProcess:
    """Any thread may call it. It ends when its input is closed, so it never outlives Python."""

    def __init__(self, command: list[str]) -> None:
        self.users = 0
        self.lock = threading.Lock()
        try:
            # In a session of its own, Ctrl-C in Python does not end it.
            self.process = subprocess.Popen(
                [*command, "env"],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                start_new_session=True,
            )
        except OSError as fault:
            raise GamesError(f"{command[0]} cannot be run: {fault}. {HOW_TO_NAME}") from None
        self.calls = cast(IO[bytes], self.process.stdin)
        self.answers = cast(IO[bytes], self.process.stdout)
        try:
            if GREETING not in self.answers:
                raise GamesError(
                    f'"{shlex.join(command)} env" ended with status {self.process.wait()}, and'
                    f" what it printed may say why. {HOW_TO_NAME}"
                )
        except BaseException:
            self.stop()
            raise

    @property
    def running(self) -> bool:
        return not self.calls.closed and self.process.poll() is None

    def exchange(self, call: bytes) -> bytes:
        with self.lock:
            try:
                self.calls.write(len(call).to_bytes(4, "big") + call)
                self.calls.flush()
                return self.read(int.from_bytes(self.read(4), "big"))
            except (OSError, ValueError, EOFError):
                self.stop()
                raise GamesError(
                    "The whereabouts process has ended, and its games with it. Call reset()."
                ) from None
            except BaseException:
                # After Ctrl-C, the next call would be given this one's answer.
                self.stop()
                raise

    def read(self, size: int) -> bytes:
        data = self.answers.read(size)
        if len(data) < size:
            raise EOFError
        return data

    def stop(self) -> None:
        for pipe in (self.calls, self.answers):
            with contextlib.suppress(OSError):
                pipe.close()
        # A forked child may still hold the input open.
        self.process.terminate()
        self.process.wait()


_processes: weakref.WeakValueDictionary[tuple[int, tuple[str, ...]], EnvProcess]
_processes = weakref.WeakValueDictionary()
_lock = threading.Lock()


class CommandConnection:
    """The environments of one Python process share one Java process, until the last is closed."""

    def __init__(self) -> None:
        self.command = find_command()
        self.shared = self.acquire()

    def acquire(self) -> EnvProcess:
        key = (os.getpid(), tuple(self.command))
        with _lock:
            shared = _processes.get(key)
            if shared is None or not shared.running:
                shared = _processes[key] = EnvProcess(self.command)
            shared.users += 1
            return shared

    def call(self, call: PipedCall) -> PipedAnswer:
        if call.HasField("start") and not self.shared.running:
            self.close()
            self.shared = self.acquire()
        answer = PipedAnswer.FromString(self.shared.exchange(call.SerializeToString()))
        if answer.HasField("invalid"):
            raise ValueError(answer.invalid)
        if answer.HasField("failure"):
            raise GamesError(answer.failure)
        return answer

    def close(self) -> None:
        with _lock:
            self.shared.users -= 1
            if self.shared.users == 0:
                self.shared.stop()
