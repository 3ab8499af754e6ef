# Stopped in the middle of the tile.
system: earth-moon
search: {x: {from: 0.8, to: 1.2, count: 1500}, jacobi: {from: 3.17, to: 3.17, count: 1}, crossings: 12, until: {orbits: 4, period: {max: 3}}}
