# Stopped with two branches probed and not yet judged. One of them is the mirror image of the halos.
system: earth-moon
families: [{name: lyapunov-l1, step: 0.1, until: {orbits: 45}}, {name: halo-l1-south, until: {orbits: 20}}]
branches: {until: {orbits: 20}}
