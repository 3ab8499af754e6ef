# The L1 Lyapunov family in Thiele's coordinates throughout, through its collision with the Earth and beyond.
name: thiele
system: earth-moon
families:
  - name: lyapunov-l1
    coordinates: thiele
    until: {jacobi: {min: 1}}
