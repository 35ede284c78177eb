# Enters the agent that train.py saved. "python" must be the one that has the package.
title: A trained agent
mechanisms: [midpoint-mean, equispaced-median]
payoff: max_regret
rounds: 10
matches: 30
field: [truthful, exaggerate]
head_to_head: no
seed: 42
entrants:
  - truthful
  - exaggerate
  - { name: trained, command: python agent.py }
