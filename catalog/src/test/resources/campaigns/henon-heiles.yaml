system: {model: planar, W: "-(x^2 + y^2)/2 - k*(x^2*y - y^3/3)", parameters: {k: 1}}
families:
  - {name: loop, start: {state: [0, 0.25, 0.33, 0], period: 6.1}, until: {orbits: 3}}
