"""The same question as src/main.ts, asked of the Zarr store with xarray."""

import sys
from pathlib import Path

import xarray

experiment, protein = sys.argv[1:]
(lineage,) = Path(experiment).glob("store/*/*/lineage_seed=*")
monomers = xarray.open_zarr(lineage, group="proteome/monomer", chunks=None).sel(id_monomer=protein)

for generation in range(1, len(monomers.data_vars) + 1):
    copies = monomers[f"generation={generation}"]
    birth, mean, end = int(copies[0]), float(copies.mean()), int(copies[-1])
    print(f"generation {generation}: {birth} at birth, {mean:.1f} on average, {end} at the end")
