# Deprit and Henrard's method. The export's `method` column says where arclength has taken it over a singularity.
name: intrinsic
system: {name: earth-moon, planar: true}
families:
  - name: from-the-paper
    start: {state: [0.8469, 0, 0, 0.4849], period: 2.35}
    method: intrinsic
    until: {orbits: 200}
  - {name: short-l4, method: intrinsic}
