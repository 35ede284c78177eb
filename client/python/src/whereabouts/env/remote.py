"""Reaches the games on a server."""

import time

import grpc

from whereabouts.channel import Code, open_channel
from whereabouts.env.connection import GamesError
from whereabouts.v1.training_pb2 import PipedAnswer, PipedCall
from whereabouts.v1.training_pb2_grpc import TrainingServiceStub

CALL_SECONDS = 60
OUTAGE_SECONDS = 10


class ServerConnection:
    def __init__(self, server: str) -> None:
        self.server = server
        self.channel = open_channel(server)
        self.stub = TrainingServiceStub(self.channel)

    def call(self, call: PipedCall) -> PipedAnswer:
        """Every call is safe to repeat, so it is repeated while the server is busy or away."""
        give_up = time.monotonic() + OUTAGE_SECONDS
        while True:
            try:
                return self.attempt(call)
            except grpc.RpcError as failure:
                code, details = failure.code(), failure.details()
            if code == Code.INVALID_ARGUMENT:
                raise ValueError(details)
            if code == Code.UNIMPLEMENTED:
                details = 'It plays no training games. Use the address of a "whereabouts serve".'
            if code != Code.UNAVAILABLE or call.HasField("end") or time.monotonic() > give_up:
                raise GamesError(f"{self.server}: {details}")
            time.sleep(0.05)

    def attempt(self, call: PipedCall) -> PipedAnswer:
        if call.HasField("start"):
            return PipedAnswer(start=self.stub.StartGames(call.start, timeout=CALL_SECONDS))
        if call.HasField("step"):
            return PipedAnswer(step=self.stub.StepGames(call.step, timeout=CALL_SECONDS))
        return PipedAnswer(end=self.stub.EndGames(call.end, timeout=1))

    def close(self) -> None:
        self.channel.close()
