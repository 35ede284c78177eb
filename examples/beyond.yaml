# The paper's mechanism against two of ours. Honesty is safe under all three, so the debrief's
# question is which of them places the facility best: see docs/beyond.md.
title: Can the paper be beaten?
length: 100
# Wide intervals make a coarse grid, on which the mechanisms differ visibly.
delta: 20
group_size: 5
matching: random
points: par
payoff: max_regret
penalty: 4
explain: yes
seconds_per_round: 40
seconds_per_reveal: 30
blocks:
  - mechanism: midpoint-mean
    rounds: 1
    practice: yes
  - mechanism: midpoint-mean
    rounds: 3
  - mechanism: equispaced-median
    rounds: 4
  - mechanism: split-median
    rounds: 4
  - mechanism: shifted-median
    rounds: 2
