experiment: online
seats: 8
group_size: 2
deals: common
rounds: 2
treatments:
  - {name: mean, mechanism: midpoint-mean}
  - {name: median, mechanism: equispaced-median}
payment: {currency: GBP, show_up: 1, per_point: 0.01}
