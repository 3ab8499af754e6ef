# The three families of an out-of-plane equilibrium of the photogravitational problem, by each method.
name: l6
system: {model: cr3bp, mu: 0.5, q1: -0.4, q2: 0.5}
families:
  - {name: fast-arclength, start: &fast {equilibrium: L6, mode: 1}, until: &short {orbits: 100}}
  - {name: fast-linear, start: *fast, method: linear, until: *short}
  - {name: fast-optimization, start: *fast, method: optimization, until: *short}
  - {name: fast-polyhedron, start: *fast, method: polyhedron, until: *short}
  - {name: middle-arclength, start: &middle {equilibrium: L6, mode: 2}, until: *short}
  - {name: middle-linear, start: *middle, method: linear, until: *short}
  - {name: middle-optimization, start: *middle, method: optimization, until: *short}
  - {name: slow-arclength, start: &slow {equilibrium: L6, mode: 3}, until: *short}
  - {name: slow-linear, start: *slow, method: linear, until: *short}
  - {name: slow-optimization, start: *slow, method: optimization, until: *short}
