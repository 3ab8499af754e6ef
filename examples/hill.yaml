# Hénon's families of Hill's problem. g′ is the branch that leaves g at Γ = 4.499986.
name: hill
system: {model: hill}
families:
  - {name: a, start: {equilibrium: L2, mode: 1}, until: &range {jacobi: {min: -1}}}
  - {name: f, start: {circular: secondary, radius: 0.1, retrograde: true}, until: *range}
  - {name: g, start: {circular: secondary, radius: 0.1}, until: *range}
branches: {depth: 1}
