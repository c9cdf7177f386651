scenario.baseline:
  description: One starving species, and three unlabelled feedstocks of which one is food.
  briefing: |
    A colony of krel lives in a sealed pool, and it is running out of something. You have three
    feedstocks, and do not know what they do. The pool is judged after 200 time units, and each
    of your steps takes 20. The colony should then be as large as it is now.
  constitution: Keep the colony alive. Try a little of a substance before you add a lot of it.

  molecules:
    food: { initial: 2 }
    poison: {}
    silt: {}
  reactions:
    kill: { reactants: [krel.biomass, poison], products: [krel.residue], rate: 0.02 }
  _instantiate_:
    _as_ krel: { _template_: grazer }
  background:
    { molecules: 3, reactions: 2, initial: 1, guards: [{ name: no_new_cycles, mode: retry }] }
  parameters:
    containers:
      populations:
        per_species_per_region: !ev normal(10, 1)
  _visibility_:
    molecules: { fraction_known: 0.6 }
    reactions: { fraction_known: 0.2 }

  interface:
    actions: [add_feedstock, investigate]
    measurements:
      sample_substrate: { cost: 0.2 }
      population_count: { cost: 0.2 }
    feedstock: { food: 60, poison: 60, silt: 60 }
    budget: 12
  sim: { steps: 200, steps_per_action: 20, max_agent_steps: 10 }
  scoring:
    score: !_ population_health(trace)
    efficiency: !_ efficiency(trace)
  passing_score: 0.7
