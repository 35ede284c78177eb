# Does a grid make people more honest? Everybody plays both mechanisms, in counterbalanced order.
title: Locating a facility
experiment: lab
room: lab
roster: roster.csv
seats: 24
consent: consent.md

group_size: 3
matching: stranger
matching_group: 6
deals: common
payoff: max_regret
seconds_per_round: 60
seconds_per_reveal: 20

order: counterbalanced
blocks:
  - {rounds: 2, mechanism: midpoint-median, practice: true}
  - {rounds: 8, mechanism: midpoint-median}
  - {rounds: 8, mechanism: equispaced-median}
treatments:
  - {name: full, feedback: everything}
  - {name: private, feedback: own}

payment: {currency: EUR, show_up: 5, per_point: 0.035, rounds: 4, cap: 18}
survey:
  - {id: age, type: number, question: How old are you?, min: 16, max: 110}
  - {id: risk, type: scale, question: How willing are you to take risks?, min: 0, max: 10, labels: [Not at all, Very], required: true}
  - {id: how, type: text, question: How did you choose your reports?}
