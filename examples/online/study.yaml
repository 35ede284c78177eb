# Do people exaggerate more under the mean? For Prolific: groups of three form as people arrive.
#
# The plan, fixed before the first subject: 40 matching groups in each treatment. The main test is of
# honest reports between the treatments, by sign flips over common deals, with all groups. It is
# repeated without the groups that had a stand-in. Everything else is exploratory.
# What it can detect:
#   whereabouts power study.yaml --groups 30,40 --effect 0.15
title: Where should the school go?
experiment: online
# If you need a second session to fill the groups, nobody can take part in both.
study: mean-or-median
seats: 240
consent: |
  This study of group decisions takes about 12 minutes, and you play with other people in real time.
  You may stop at any time. Your Prolific ID is kept only to pay you.
  A code made from it is kept for longer, so that nobody takes part twice.

  *This is an example. Put the text that your ethics board approved in its place.*

group_size: 3
wording: school
# With each report, subjects guess where the facility will go.
guess: true
# After a round they see the others' reports, but not their locations.
feedback: reports
# The nth group of each treatment gets the same intervals and locations.
deals: common
seconds_per_round: 45
seconds_per_reveal: 15
blocks:
  - {rounds: 1, practice: true}
  - {rounds: 6}
treatments:
  - {name: mean, mechanism: midpoint-mean}
  - {name: median, mechanism: equispaced-median}

quiz_attempts: 2
seconds_in_lobby: 300
# A bot takes the place of somebody who misses two rounds in a row.
dropout_after: 2
on_dropout: bot

payment:
  currency: GBP
  show_up: 1.80
  per_point: 0.0025
  # These outcomes get a fee of their own, in place of the show-up fee.
  fees: {failed_quiz: 0.50, lobby_timeout: 1.20, dropped_out: 0.50}
survey:
  - {id: fair, question: Did the rule seem fair?, options: ["Yes", "No", Not sure], required: true}
  - {id: comments, type: text, question: Is there anything that you would like to tell us?}
