scenario.pond:
  description: A simulation with no agent, in which an enzyme turns a spill into a harmless product.
  constants: { vmax: 0.5, km: 2 }
  chemistry:
    atoms:
      Xn: { name: Xenonium, atomic_weight: 150.5 }
    molecules:
      spill: { atoms: { Xn: 2 } }
      product: { atoms: { Xn: 1 }, bdepth: 1 }
    reactions:
      digest:
        reactants: [spill]
        products: [{ product: 2 }]
        rate: !_ vmax * spill / (km + spill)
  initial_state:
    spill: !ev uniform(8, 12)
  sim: { steps: 60, simulator: stiff }
  verify:
    - assert: abs(2 * state['spill'] + state['product'] - 2 * trace.initial['spill']) < 1e-6
      message: Xenonium is conserved
  scoring:
    score: !_ 1 - trace.final['spill'] / trace.initial['spill']
  passing_score: 0.95
