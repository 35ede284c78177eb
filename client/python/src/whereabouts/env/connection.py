"""What the two ways of reaching the games have in common."""

from typing import Protocol

from whereabouts.v1.training_pb2 import PipedAnswer, PipedCall


class GamesError(RuntimeError):
    """The games cannot be started or played on. A faulty setting is a ValueError instead."""


class Connection(Protocol):
    def call(self, call: PipedCall) -> PipedAnswer:
        """Makes one call of TrainingService. Raises ValueError or GamesError if it is refused."""

    def close(self) -> None:
        """Lets go of the process or the channel."""
