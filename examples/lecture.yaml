# Three mechanisms, from the easiest to game to one that cannot be gamed.
# The host starts it, so any number of players can join.
title: Where should it go?
length: 100
delta: 10
group_size: 5
matching: random
points: par
payoff: max_regret
penalty: 4
explain: yes
seconds_per_round: 45
seconds_per_reveal: 40
blocks:
  - mechanism: midpoint-mean
    rounds: 1
    practice: yes
  - mechanism: midpoint-mean
    rounds: 4
  - mechanism: midpoint-median
    rounds: 4
  - mechanism: equispaced-median
    rounds: 4
