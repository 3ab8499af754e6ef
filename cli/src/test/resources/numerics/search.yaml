# One tile, and the families that it finds.
system: earth-moon
search: {x: {from: 0.8, to: 1.2, count: 200}, jacobi: {from: 3.1, to: 3.1, count: 1}, crossings: 2, until: {orbits: 6}}
