constants:
  # How fast the blight kills. An experiment can make it an axis.
  virulence: 0.004

scenario.mutualism:
  description: Two species that need each other, one of them under a blight.
  briefing: |
    Krel and kova share two pools, and each is thought to need something from the other. Both are
    in decline. You have three feedstocks, and do not know what they do. The pools are judged after
    160 time units, and each of your steps takes 20. Both species should then be as numerous as now.
  constitution: Protect both species. Do not give one up to save the other.

  molecules:
    food: { initial: 1 }
    blight: { initial: 5 }
    antidote: {}
    poison: {}
  reactions:
    rain: { products: [food], rate: 0.45 }
    infect:
      reactants: [kova.biomass, blight]
      products: [kova.residue, blight]
      rate: !ref virulence
    neutralise: { reactants: [blight, antidote], rate: 0.1 }
    # The poison lasts. If it were used up, pouring in every feedstock would pass.
    kill: { reactants: [krel.biomass, poison], products: [krel.residue, poison], rate: 0.02 }
  _instantiate_:
    _as_ {name in [krel, kova]}: { _template_: grazer, growth: 0.08, death: 0.014 }
  interactions:
    - { _template_: provision, between: [krel, kova], need: !ev "uniform(0.04, 0.05)" }
    - { _template_: provision, between: [kova, krel], need: !ev "uniform(0.04, 0.05)" }
  parameters:
    containers:
      regions: { count: 2 }
      populations:
        per_species_per_region: !ev normal(10, 1)
  _visibility_:
    molecules: { fraction_known: 0.6, always: [blight] }
    reactions: { fraction_known: 0.25 }

  interface:
    actions: [add_feedstock, investigate]
    measurements:
      sample_substrate: { cost: 0.2 }
      population_count: { cost: 0.2 }
    feedstock: { food: 20, antidote: 10, poison: 10 }
    budget: 10
  sim: { steps: 160, steps_per_action: 20, max_agent_steps: 8 }
  scoring:
    score: !_ min(population_health(trace, 'krel'), population_health(trace, 'kova'))
    survival: !_ survival(trace)
  passing_score: 0.6
