# Everybody votes on one facility: first by the mean, then by the median.
# One voice among many moves it little, so each unit of loss is worth more points than in a small group.
title: The whole town decides
group_size: all
points: par
payoff: max_regret
penalty: 20
explain: yes
seconds_per_round: 45
seconds_per_reveal: 30
blocks:
  - {mechanism: midpoint-mean, rounds: 1, practice: yes}
  - {mechanism: midpoint-mean, rounds: 3}
  - {mechanism: equispaced-median, rounds: 3}
