# The L2 halos of 100 mass ratios, down to a period of 1.
name: sweep
system: {mu: 0.01}
families:
  - {name: halo-l2-north, until: {period: {min: 1}, orbits: 300}}
sweep: {mu: {from: 1e-6, to: 0.5, count: 100, log: true}}
