# Regularised passes, through a collision with the Earth.
system: {name: earth-moon, planar: true}
families:
  - {name: lyapunov-l1, step: 0.05, until: {jacobi: {min: 1}}}
