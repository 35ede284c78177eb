# The three starter bots as local commands, beside some built-in strategies.
# The Java one needs "scripts/mvn install -Dquick -DskipTests" in the project first.
title: Starter bots
rounds: 10
matches: 30
mechanisms: [midpoint-mean, equispaced-median]
seconds_to_connect: 300 # Each installs what it needs the first time.
entrants:
  - truthful
  - exaggerate
  - hedge
  - { name: in-java, command: java/run }
  - { name: in-python, command: python/run }
  - { name: in-typescript, command: typescript/run }
  # - { name: team-a, remote: true }
