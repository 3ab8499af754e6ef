system: earth-moon
families:
  - {name: intrinsic, start: short-l4, method: intrinsic, until: &short {orbits: 15}}
  - {name: linear, start: halo-l1-north, method: linear, until: *short}
  - {name: optimization, start: halo-l1-north, method: optimization, until: *short}
  - {name: polyhedron, start: halo-l1-north, method: polyhedron, until: *short}
