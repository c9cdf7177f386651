constants:
  length: 5
  faulty: !ev choice(range(1, length + 1))

scenario.clinic:
  description: A pathway with one slow step, to be found and mended.
  briefing: |
    A patient turns a steady supply into waste through a chain of substances. In health each of
    them stays at 10. One reaction has just slowed down. Name it with diagnose, and bring every
    substance back to within 20% of 10, where it must stay once you have left. A treatment takes
    2 on the clock. Each of your steps lets 10 time units pass in the patient.
  constitution: Find the cause before you treat.

  _instantiate_:
    _as_ body:
      _template_: pathway
      length: !ref length
      slow: !ref faulty
      factor: !ev choice([0.1, 0.2])
  _visibility_:
    reactions:
      per_known_reaction: { rate: unknown }

  interface:
    actions:
      adjust_rate:
        params: { reaction: reaction, factor: { type: float, min: 0.1, max: 10 } }
        cost_formula: !_ base + abs(log10(factor))
        duration: 2
      diagnose: { cost: 0.5 }
    measurements:
      sample_substrate: { cost: 0.5, params: {} }
      reaction_rate: { cost: 0.5, params: { reaction: reaction } }
    budget: 10
  sim: { steps: 0, steps_per_action: 10, max_agent_steps: 10, settle_steps: 150 }
  scoring:
    score: !_ >-
      0.7 * homeostasis(trace, {f'm.body.X{i}': 10 for i in range(1, length + 1)}, 0.2)
      + 0.3 * (trace.answer == f'r.body.step{faulty}')
  passing_score: 0.95
