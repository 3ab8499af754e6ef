# A circle of the two-body problem, carried to μ = 0.01 at its period and at its Jacobi constant.
name: from-kepler
system: {mu: 0}
families:
  - name: period-held
    start: {circular: primary, omega: 2.5}
    vary: {parameter: mu, to: 0.01, hold: period}
  - name: jacobi-held
    start: {circular: primary, omega: 2.5}
    vary: {parameter: mu, to: 0.01, hold: jacobi}
