# Since format 2: a homoclinic end, bifurcations that cannot be located, and cycles with nodes.
system:
  model: ode
  equations: {x: "(-(0.5 + n)*x + 0.5*y - 0.328578*x^3 + 0.933578*(y - x)^3)/0.6", y: "0.5*x + 0.1*y - z - 0.933578*(y - x)^3", z: "y"}
  parameters: {n: -0.588558}
families:
  - {name: cycle, start: {state: [0.03133, 0, 0.03879], period: 8.1461}, vary: {parameter: n, to: -0.3}}
