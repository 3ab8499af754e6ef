# The symmetric planar orbits of up to seven months, and their families: a million orbits.
name: search
system: earth-moon
search:
  x: {from: -2, to: 2, count: 2000}
  jacobi: {from: 0, to: 3.6, count: 600}
  crossings: 13
  period: 45
  until: {jacobi: {min: -3}}
