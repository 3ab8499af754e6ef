# Stopped after the first segment of the family.
system: earth-moon
families: [{name: lyapunov-l1, step: 0.01, until: {orbits: 300}}]
