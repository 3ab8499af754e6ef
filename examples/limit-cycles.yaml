# Selkov's glycolytic oscillator. Each way, its cycles shrink to a Hopf point: b = 0.41999 and b = 0.78969.
name: selkov
system:
  model: ode
  equations: {x: "-x + a*y + x^2*y", y: "b - a*y - x^2*y"}
  parameters: {a: 0.1, b: 0.6}
families:
  - {name: down, start: &cycle {state: [1.14, 0.81], period: 9.3}, vary: {parameter: b, to: 0}}
  - {name: up, start: *cycle, vary: {parameter: b, to: 2}}
branches: {multiples: [1, 2]}
