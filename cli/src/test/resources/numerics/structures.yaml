# A manifold with a close pass, connections with their fold, and tori.
system: earth-moon
families:
  - {name: lyapunov-l1, until: {jacobi: 3.14..}}
  - {name: lyapunov-l2, until: {jacobi: 3.14..}}
manifolds:
  - {name: s, family: lyapunov-l1, at: {jacobi: 3.15}, kind: unstable, side: plus, count: 40, until: {section: x = 1 - mu, surface: false}}
connections:
  - {name: s, from: lyapunov-l1, to: lyapunov-l2, jacobi: 3.1515..3.153, levels: 2, section: x = 1 - mu}
tori:
  - {name: s, family: lyapunov-l1, at: {jacobi: 3.18}, until: {tori: 6}}
