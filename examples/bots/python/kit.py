"""For bots that begin with "from kit import ...". A new bot imports from whereabouts."""

from whereabouts import Situation, Strategy, play
from whereabouts.seat import Seat, within
from whereabouts.v1 import game_pb2 as game
from whereabouts.v1 import player_pb2 as api
from whereabouts.v1 import player_pb2_grpc as services

__all__ = ["Seat", "Situation", "Strategy", "api", "game", "play", "services", "within"]
