# First a mechanism that can be gamed, then one that cannot. Bots fill a short group, so even one person can play.
title: A quick game
points: par
payoff: max_regret
penalty: 4
explain: yes
fill_with: truthful
seconds_per_round: 45
seconds_per_reveal: 20
blocks:
  - {mechanism: midpoint-mean, rounds: 1, practice: yes}
  - {mechanism: midpoint-mean, rounds: 3}
  - {mechanism: equispaced-median, rounds: 2}
