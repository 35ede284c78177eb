# Five rounds of the paper's mechanism. Bots fill a short group, so even one person can play.
title: A quick game
rounds: 5
fill_with: truthful
seconds_per_round: 45
seconds_per_reveal: 20
