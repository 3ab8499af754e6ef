system: {mu: 0.5, q1: -0.4, q2: 0.5}
families:
  - {name: l6, start: {equilibrium: L6}, until: {orbits: 3}}
sweep: {q2: [0.5, 0.51]}
