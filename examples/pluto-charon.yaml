# A system from its bodies: GM in km³/s², distance and radii in km.
name: pluto-charon
system: {gm: [869.6, 105.9], distance: 19596, radii: [1188, 606]}
families:
  - {name: dro, until: {period: {max: 10}, units: km}}
  - {name: halo-l2-north, until: {surface: true}}
