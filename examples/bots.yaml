# Ten rounds for twenty players. It starts by itself once they have all joined.
title: Twenty bots
length: 100
delta: 10
mechanism: equispaced-median
rounds: 10
group_size: 5
seats: 20
seconds_per_round: 45
seconds_per_reveal: 10 # ends early when everyone is ready
payoff: regret
seed: 42 # leave out for a secret one
