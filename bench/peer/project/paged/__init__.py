"""A form and a wait page for each round. The last result is shown with the next form."""

import game
from otree.api import BaseConstants, BaseGroup, BasePlayer, BaseSubsession, Page, WaitPage, models


class C(BaseConstants):
    NAME_IN_URL = "paged"
    PLAYERS_PER_GROUP = 5
    NUM_ROUNDS = 4


class Subsession(BaseSubsession):
    pass


class Group(BaseGroup):
    facility = models.FloatField()


class Player(BasePlayer):
    known = models.FloatField()
    location = models.FloatField()
    low = models.FloatField(min=0, max=game.LENGTH)
    high = models.FloatField(min=0, max=game.LENGTH)
    regret = models.FloatField()


def creating_session(subsession: Subsession) -> None:
    for player in subsession.get_players():
        player.known, player.location = game.deal()


class Report(Page):
    form_model = "player"
    form_fields = ["low", "high"]

    @staticmethod
    def vars_for_template(player: Player) -> dict[str, float]:
        number = player.round_number
        return {"regret": player.in_round(number - 1).regret if number > 1 else 0}


class Scoring(WaitPage):
    @staticmethod
    def after_all_players_arrive(group: Group) -> None:
        players = group.get_players()
        group.facility, regrets = game.score(
            [(player.low, player.high) for player in players],
            [player.location for player in players],
        )
        for player, regret in zip(players, regrets, strict=True):
            player.regret = regret


page_sequence = [Report, Scoring]
