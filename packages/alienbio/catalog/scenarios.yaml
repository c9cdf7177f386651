# Recipes: `bio run scenarios.baseline` builds the DAT, and runs its commands. --agent replaces theirs.

baseline:
  path: data/scenarios/baseline_s{seed}/
  build:
    index.yaml: generators.baseline
  run:
    - run . --agent oracle
    - report .

mutualism:
  path: data/scenarios/mutualism_s{seed}/
  build:
    index.yaml: generators.mutualism
  run:
    - run . --agent oracle
    - report .

clinic:
  path: data/scenarios/clinic_s{seed}/
  build:
    index.yaml: generators.clinic
  run:
    - run . --agent oracle
    - report .

pond:
  path: data/scenarios/pond_s{seed}/
  build:
    index.yaml: generators.pond
  run:
    - run .
    - report .
