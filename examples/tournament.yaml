# Fourteen built-in strategies, under two mechanisms that can be gamed and one that cannot.
title: Does lying pay?
length: 100
delta: 10
group_size: 5
rounds: 20
payoff: max_regret
seed: 42
mechanisms: [midpoint-mean, midpoint-median, equispaced-median]
matches: 60
entrants:
  - truthful
  - midpoint
  - random
  - exaggerate
  - endpoint
  - extreme
  - rounder
  - best-response
  - fictitious-play
  - bayesian
  - minimax-regret
  - logit
  - hedge
  - exp3
