# The tubes of an L1 Lyapunov orbit, its connections to L2, a transfer between halos, and 30 quasi-halos.
name: structures
system: earth-moon
families:
  - {name: lyapunov-l1, until: {jacobi: 3.1..}}
  - {name: lyapunov-l2, until: {jacobi: 3.1..}}
  - {name: halo-l1-north, until: {jacobi: 3.1..}}
  - {name: halo-l2-north, until: {jacobi: 3.1..}}
manifolds:
  - {name: tube, family: lyapunov-l1, at: {jacobi: 3.15}, kind: unstable, count: 200, until: {time: 10, section: "x = 1 - mu"}}
connections:
  - {name: l1-l2, from: lyapunov-l1, to: lyapunov-l2, jacobi: 3.15, section: "x = 1 - mu", crossings: [1, 1]}
  - {name: born, from: lyapunov-l1, to: lyapunov-l2, jacobi: 3.14..3.16, levels: 3, section: "x = 1 - mu"}
  - {name: transfer, from: halo-l1-north, to: halo-l2-north, jacobi: 3.13, section: "x = 1 - mu"}
tori:
  - {name: quasi-halo, family: halo-l1-north, at: {jacobi: 3.15}, hold: jacobi, until: {tori: 30}}
