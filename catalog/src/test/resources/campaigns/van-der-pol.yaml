system: {model: ode, equations: {x: "v", v: "e*(1 - x^2)*v - x"}, parameters: {e: 1}}
families:
  - {name: cycle, start: {state: [2, 0], period: 6.7}, vary: {parameter: e, to: 1.01}}
