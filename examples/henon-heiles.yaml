# A planar system from its potential. C = 2W − v² is minus twice the energy.
name: henon-heiles
system: {model: planar, A: "0", W: "-(x^2 + y^2)/2 - k*(x^2*y - y^3/3)", parameters: {k: 1}}
families:
  - name: loop
    start: {state: [0, 0.25, 0.33, 0], period: 6.1}
    until: {jacobi: {min: -1/3}}
