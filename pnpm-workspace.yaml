packages:
  - packages/*
  - examples/*
  - benchmarks
  - tools/*
onlyBuiltDependencies:
  - esbuild
