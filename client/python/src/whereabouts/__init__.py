"""Write a bot for Whereabouts. To train one, see whereabouts.env."""

from whereabouts.dust import absorb_dust
from whereabouts.seat import play
from whereabouts.situation import Situation, Strategy

__all__ = ["Situation", "Strategy", "absorb_dust", "play"]
