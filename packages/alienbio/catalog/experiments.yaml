experiment.mutualism:
  description: The floor and the ceiling of two scenarios, against which to read any other agent.
  path: data/experiments/mutualism_{date}_{seq}/
  name: "{scenario}_{agent}_s{seed}"
  axes:
    scenarios: [generators.baseline, generators.mutualism]
    agents: [idle, random, oracle]
    seeds: 10
  report: { type: summary }

experiment.virulence:
  description: How the blight's virulence changes what happens when nobody helps.
  scenario: generators.mutualism
  axes:
    agents: [idle]
    virulence: [0, 0.001, 0.002, 0.004]
    seeds: 5
