# Everybody votes on one facility: first by the mean, then by the median.
title: The whole town decides
group_size: all
payoff: cost
seconds_per_round: 45
seconds_per_reveal: 30
blocks:
  - mechanism: midpoint-mean
    rounds: 3
  - mechanism: equispaced-median
    rounds: 3
