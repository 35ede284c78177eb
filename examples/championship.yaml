# Entrants play one another, and each interval stays near where it was the round before, so it pays
# to study the others. There is no seed, so a secret one is drawn and remote seats can be added.
title: The championship
field: entrants
drift: 10
mechanisms: [midpoint-mean, minimax-maximum]
overall: yes
head_to_head: no
length: 100
delta: 4
group_size: 4
rounds: 20
payoff: regret
matches: 800
entrants:
  - truthful
  - fivefold # the one-line bot
  - exaggerate
  - hedge
  - bayesian
  - fictitious-play
  - best-response
  - tracker # models its opponents
  # - { name: team-a, remote: true }
