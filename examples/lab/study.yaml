# Does a grid make people more honest? Everybody plays both mechanisms, in counterbalanced order.
title: Locating a facility
experiment: lab
# Each computer in the roster gets a permanent link to this room.
room: lab
roster: roster.csv
seats: 24
consent: consent.md

# Six subjects play only among themselves, shuffled into two groups in every round.
group_size: 3
matching: stranger
matching_group: 6
# Every treatment gets the same intervals and locations.
deals: common
payoff: max_regret
seconds_per_round: 60
seconds_per_reveal: 20

# Half of the matching groups play the two paid blocks in the opposite order.
order: counterbalanced
blocks:
  - {rounds: 2, mechanism: midpoint-median, practice: true}
  - {rounds: 8, mechanism: midpoint-median}
  - {rounds: 8, mechanism: equispaced-median}
# After a round, subjects see everybody's report and location, or only their own.
treatments:
  - {name: full, feedback: everything}
  - {name: private, feedback: own}

# Four paid rounds are drawn at random. Nobody gets more than the cap.
payment: {currency: EUR, show_up: 5, per_point: 0.035, rounds: 4, cap: 18}
survey:
  - {id: age, type: number, question: How old are you?, min: 16, max: 110}
  - {id: risk, type: scale, question: How willing are you to take risks?, min: 0, max: 10, labels: [Not at all, Very], required: true}
  - {id: how, type: text, question: How did you choose your reports?}
