# A species that grows on the shared `food` and dies at a steady rate.
template.grazer:
  _params_:
    growth: !ev uniform(0.07, 0.09)
    death: !ev uniform(0.012, 0.016)
    km: 2
  molecules:
    biomass: { role: population }
    residue: { role: waste }
  reactions:
    grow:
      reactants: [biomass, food]
      products: [biomass, biomass]
      rate: !_ growth * biomass * food / (km + food)
    die:
      reactants: [biomass]
      products: [residue]
      rate: !ref death
  _ports_:
    reactions.grow: growth.in
