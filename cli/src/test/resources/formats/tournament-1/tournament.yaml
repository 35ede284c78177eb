{matches: 2, rounds: 2, group_size: 2, mechanisms: [midpoint-mean], entrants: [truthful, {name: away, remote: true}]}
