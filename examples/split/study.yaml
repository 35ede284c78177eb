# The paper's mechanism against the split median. In theory honesty is safe under both, and the
# split median has less excess. Is that so with people, who must also understand it?
# The main test is of honest reports between the treatments, and the second of excess.
# Add your own consent text, and see what it can detect with: whereabouts power study.yaml --effect 0.15
title: Locating a facility
experiment: lab
# Run it four times, for 16 matching groups a treatment. Nobody can come twice.
study: split-median
ask_id: yes
seats: 48
length: 100
# Wide intervals make a coarse grid, on which the mechanisms differ.
delta: 20
group_size: 3
matching: stranger
matching_group: 6
# Honesty pays the same under both, so the treatments do not differ in income.
points: par
distribution: undisclosed
payoff: max_regret
penalty: 4
seconds_per_round: 60
seconds_per_reveal: 20
blocks:
  - {rounds: 2, practice: true}
  - {rounds: 16}
treatments:
  - {name: paper, mechanism: equispaced-median}
  - {name: split, mechanism: split-median}
payment: {currency: EUR, show_up: 5, per_point: 0.035, rounds: 4}
