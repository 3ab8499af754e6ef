system: {model: hill, planar: true}
search: {x: {from: 0.1, to: 0.6, count: 20}, jacobi: {from: 4.2, to: 4.2, count: 1}, until: {orbits: 3}}
