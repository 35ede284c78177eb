{seed: 7, matches: 4, rounds: 3, group_size: 3, mechanisms: [midpoint-mean, shifted-median]}
