# The classical families of the Earth-Moon system. Each is followed to its natural end.
name: earth-moon-classics
system: earth-moon
families:
  - lyapunov-l1
  - lyapunov-l2
  - lyapunov-l3
  - halo-l1-north
  - halo-l1-south
  - halo-l2-north
  - halo-l2-south
  - halo-l3-north
  - halo-l3-south
  - vertical-l1
  - vertical-l2
  - vertical-l3
  - vertical-l4
  - vertical-l5
  - short-l4
  - short-l5
  - dro
