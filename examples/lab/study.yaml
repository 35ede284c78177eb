# Does a grid make people more honest? Everybody plays both mechanisms, in counterbalanced order.
#
# The plan, fixed before the first session: run this file three times, for 24 matching groups.
# The main test is of honest reports between the mechanisms, by sign flips within subjects.
# The second is of honest reports between the treatments. Everything else is exploratory.
# What they can detect:
#   whereabouts power study.yaml --groups 12 --behaviour equispaced-median=truthful:60,exaggerate:40
#   whereabouts power study.yaml --groups 12 --effect 0.2
title: Locating a facility
experiment: lab
# Its sessions share one balance of treatments and orders.
study: grid-and-honesty
# Subjects type their participant ID, and one that has taken part before is refused.
ask_id: yes
# Each computer in the roster gets a permanent link to this room.
room: lab
roster: roster.csv
# Two matching groups for each treatment and order. In a smaller lab, run six sessions of 24.
seats: 48
consent: consent.md

# Six subjects play only among themselves, shuffled into two groups in every round.
group_size: 3
matching: stranger
matching_group: 6
# The paper's agents have no prior, and minimise their max regret.
payoff: max_regret
distribution: undisclosed
seconds_per_round: 60
seconds_per_reveal: 20

# Half of the matching groups play the two paid blocks in the opposite order.
order: counterbalanced
blocks:
  # One practice round of each, so that neither mechanism is the more familiar.
  - {rounds: 1, mechanism: midpoint-median, practice: true}
  - {rounds: 1, mechanism: equispaced-median, practice: true}
  - {rounds: 8, mechanism: midpoint-median}
  - {rounds: 8, mechanism: equispaced-median}
# After a round, subjects see everybody's report and location, or only their own.
# what_if is off in both, since by default it would differ between them too.
treatments:
  - {name: full, feedback: everything, what_if: no}
  - {name: private, feedback: own, what_if: no}

# Attitudes to risk and ambiguity, as controls. One row of the two lists is paid.
price_lists: [{type: risk}, {type: ambiguity, prize: 3}]
price_list_order: random
# Four paid rounds are drawn at random.
payment: {currency: EUR, show_up: 5, per_point: 0.035, rounds: 4}
survey:
  - {id: age, type: number, question: How old are you?, min: 16, max: 110}
  - {id: risk, type: scale, question: How willing are you to take risks?, min: 0, max: 10, labels: [Not at all, Very], required: true}
  - {id: how, type: text, question: How did you choose your reports?}
