{seed: 7, matches: 12, rounds: 5, payoff: max_regret, mechanisms: [midpoint-median, equispaced-median], entrants: [hedge, random, exaggerate, endpoint]}
