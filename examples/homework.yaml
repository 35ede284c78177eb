# Each student plays against four honest bots at their own pace, with puzzles after each mechanism.
title: When does lying pay?
homework:
  # opens: 2027-03-08 09:00
  # closes: 2027-03-14 23:59
  time_zone: UTC
points: par
payoff: max_regret
penalty: 4
blocks:
  - {mechanism: midpoint-mean, rounds: 1, practice: yes}
  - {mechanism: midpoint-mean, rounds: 3, puzzles: 1}
  - {mechanism: midpoint-median, rounds: 2, puzzles: 4}
  - {mechanism: equispaced-median, rounds: 2, puzzles: 1}
