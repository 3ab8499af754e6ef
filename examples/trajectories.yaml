# Orbits in the real Sun, Earth and Moon. Put JPL's de440s.bsp beside this file; docs/ephemeris.md says where it is.
system: earth-moon-384400
trajectories:
  # A year of the Gateway's orbit.
  - {name: nrho, family: halo-l2-south, at: {period: 6.5624d}, epoch: 2025-01-01T00:00:00, revolutions: 56, kernel: de440s.bsp}
  # Which start has the shortest eclipses? matrizant export --trajectory dro --table summary
  - {name: dro, family: dro, at: {period: 14d}, epoch: {from: 2025-01-01, to: 2025-01-15, step: 1d}, duration: 180d, kernel: de440s.bsp}
