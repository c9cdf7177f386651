# A steady supply that runs down a chain of intermediates. Each settles at supply / k. The step
# numbered `slow` runs at `factor` times its rate.
template.pathway:
  _params_: { length: 4, supply: 1, k: 0.1, slow: 0, factor: 1 }
  molecules:
    X{i in 1..length}: { initial: !ev supply / k }
  reactions:
    supply: { products: [X1], rate: !ref supply }
    step{i in 1..length}:
      reactants: ["X{i}"]
      products: !ev "[f'X{i + 1}'] if i < length else []"
      rate: !ev k * (factor if i == slow else 1)
