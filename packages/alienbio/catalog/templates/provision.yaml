# An interaction: the producer makes a factor, without which the consumer wastes away.
template.provision:
  _params_: { output: 0.05, need: 0.02 }
  requires:
    consumer: { has_port: growth }
  molecules:
    factor: { initial: 2 }
  reactions:
    secrete:
      reactants: [producer.biomass]
      products: [producer.biomass, factor]
      rate: !ref output
    decay: { reactants: [factor], rate: 0.2 }
    starve:
      reactants: [consumer.biomass]
      products: [consumer.residue]
      rate: !_ need * consumer.biomass / (1 + factor^2)
