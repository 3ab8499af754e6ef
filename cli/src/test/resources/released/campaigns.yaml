# Every key and word of a campaign file of release 0.1.0.

# Without any one key, each of these is refused or is another campaign.
effective:
  - name: moon
    system: earth-moon
    families:
      - halo-l2-north
      - name: guess
        start: {state: [1.0221, 0, -0.1821, 0, -0.1033, 0], period: 1.511}
        method: linear
        step: 0.01
        until:
          orbits: 500
          jacobi: {min: 2.9, max: 3.2}
          period: {min: 1, max: 2*pi}
          stability: {min: 1.5, max: 100}
          surface: true
          collisions: 3
      - {name: km, start: dro, until: {altitude: {min: 100, max: 50000}, units: km}}
      - {name: mode, start: {equilibrium: L4, mode: 2}, method: polyhedron, coordinates: cartesian}
      - {name: near, start: {equilibrium: [0.837, 0, 0, 0, 0, 0]}, method: optimization}
      - {name: rate, start: {circular: primary, omega: 2.5}, vary: {parameter: mu, to: 0.1, hold: jacobi}}
      - {name: size, start: {circular: secondary, radius: 0.05, retrograde: true}, method: intrinsic, coordinates: thiele}
      - {name: file, start: {file: orbits.csv, row: 2}}
      - {name: text, start: {table: "x,z,vy,period\n1.0221,-0.1821,-0.1033,1.511\n0.8234,0.0111,0.1284,2.743", row: 2}}
    branches: {depth: 2, multiples: [1, 2], until: {orbits: 40}}
  - system: {name: sun-earth, planar: true}
    families: [dro]
  - system: {mu: 0.04}
    families: [all]
  - system: {mu: 0.5, q1: -0.4, q2: 0.5}
    families: [{name: l6, start: {equilibrium: L6}}]
    sweep: {mu: {from: 0.4, to: 0.5, count: 3, log: true}, q2: [0.5, 0.51]}
  - system: {gm: [869.6, 105.9], distance: 19596, radii: [1188, 606]}
    families: [dro]
  - system: {masses: [1.303e22, 1.586e21], distance: 19596}
    families: [dro]
  - system: {model: hill, planar: true}
    search:
      x: {from: 0.1, to: 0.6, count: 20}
      jacobi: {from: 4, to: 4.2, count: 2}
      crossings: 2
      period: 9
      continue: false
      step: 0.05
      until: {orbits: 30}
  - system: {model: planar, A: "1", W: "-k*(x^2 + y^2)/2 - x^2*y", parameters: {k: 1}, symmetry: none}
    families: [{name: f, start: {state: [0, 0.25, 0.33, 0], period: 6.1}}]
  - system:
      model: ode
      equations: {x: v, v: "-x - k*x**3"}
      integral: "v^2 + x^2 + k*x^4/2"
      parameters: {k: 1}
      symmetry: {reversors: [[v]], mirrors: [[x, v]]}
    families: [{name: f, start: {state: [1, 0], period: 4.8}}]

# The defaults, which make no difference when they are written out, and the words that have two spellings.
synonymous:
  - - system: {model: cr3bp, name: earth-moon, planar: false}
      families: [{name: dro, method: arclength, step: 0.02, coordinates: auto, until: {period: {max: 5}, units: normalised}}]
      branches: {depth: 1, multiples: [1]}
    - system: earth-moon
      families: [{name: dro, until: {period: {max: 5}}}]
      branches: {}
  - - system: earth-moon
      families:
        - {name: a, start: dro, vary: {parameter: mu, to: 0.1, hold: period}}
        - {name: b, start: dro, vary: {parameter: mu, to: 0.1, hold: energy}}
    - system: earth-moon
      families:
        - {name: a, start: dro, vary: {parameter: mu, to: 0.1}}
        - {name: b, start: dro, vary: {parameter: mu, to: 0.1, hold: jacobi}}
  - - system: {model: planar, A: "0", W: "-cosh(x) + 2*cos(y)", symmetry: auto}
      families: [{name: f, start: {equilibrium: [0, 0, 0, 0], mode: 1}}]
    - system: {model: planar, W: "-cosh(x) + 2*cos(y)"}
      families: [{name: f, start: {equilibrium: [0, 0, 0, 0]}}]
