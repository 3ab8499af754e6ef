system: earth-moon
families:
  - {name: lyapunov-l1, step: 0.1, until: {orbits: 50}}
  - {name: halo-l2-north, until: &few {orbits: 4}}
  - {name: halo-l2-south, until: *few}
  - {name: short-l4, method: intrinsic, until: *few}
  - {name: guess, start: {state: [1.0221, 0, -0.1821, 0, -0.1033, 0], period: 1.511}, until: {orbits: 4, period: {max: 9}}}
  - {name: circle, start: {circular: primary, omega: 2.5}, vary: {parameter: mu, to: 0.1}, until: *few}
branches: {until: *few}
