"""Every round on one live page, so that a report is one message and one row."""

from typing import Any

import game
from otree.api import BaseConstants, BaseGroup, BasePlayer, BaseSubsession, ExtraModel, Page, models


class C(BaseConstants):
    NAME_IN_URL = "live"
    PLAYERS_PER_GROUP = 5
    NUM_ROUNDS = 1


class Subsession(BaseSubsession):
    pass


class Group(BaseGroup):
    reported = models.IntegerField(initial=0)
    scored = models.IntegerField(initial=0)


class Player(BasePlayer):
    known = models.FloatField()
    location = models.FloatField()
    low = models.FloatField()
    high = models.FloatField()


class Result(ExtraModel):
    player = models.Link(Player)
    number = models.IntegerField()
    location = models.FloatField()
    low = models.FloatField()
    high = models.FloatField()
    regret = models.FloatField()


def creating_session(subsession: Subsession) -> None:
    for player in subsession.get_players():
        player.known, player.location = game.deal()


class Play(Page):
    @staticmethod
    def live_method(player: Player, report: list[float]) -> dict[int, Any]:
        player.low, player.high = report
        group = player.group
        group.reported += 1
        if group.reported < C.PLAYERS_PER_GROUP:
            return {player.id_in_group: "stored"}
        group.reported = 0
        group.scored += 1
        players = group.get_players()
        reports = [(own.low, own.high) for own in players]
        locations = [own.location for own in players]
        facility, regrets = game.score(reports, locations)
        shown = {"facility": facility, "reports": reports, "locations": locations}
        reveals = {}
        for own, regret in zip(players, regrets, strict=True):
            Result.create(
                player=own,
                number=group.scored,
                location=own.location,
                low=own.low,
                high=own.high,
                regret=regret,
            )
            own.known, own.location = game.deal()
            reveals[own.id_in_group] = shown | {"regret": regret, "known": own.known}
        return reveals


page_sequence = [Play]
