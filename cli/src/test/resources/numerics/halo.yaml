# A start at a branch point, special orbits of several kinds, and the branches that leave them.
system: earth-moon
families:
  - {name: halo-l2-north, until: {period: {min: 1.2}}}
branches: {multiples: [2], until: {orbits: 15}}
