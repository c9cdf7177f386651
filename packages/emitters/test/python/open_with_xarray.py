"""Prints what xarray sees in every group of a format 2 lineage, with its default options."""

import json
import sys

import xarray
import zarr

lineage = sys.argv[1]
paths = [""]
zarr.open_consolidated(lineage).visititems(
    lambda path, node: paths.append(path) if isinstance(node, zarr.Group) else None
)
seen = {}
for path in paths:
    dataset = xarray.open_zarr(lineage, group=path or None, consolidated=True, chunks=None)
    unconsolidated = xarray.open_zarr(lineage, group=path or None, consolidated=False, chunks=None)
    assert dataset.identical(unconsolidated), path
    seen[path] = {
        "attrs": dataset.attrs,
        "coords": sorted(dataset.coords),
        "arrays": {
            name: {
                "dims": array.dims,
                "dtype": str(array.dtype),
                "attrs": array.attrs,
                "values": array.values.ravel().tolist(),
            }
            for name, array in dataset.variables.items()
        },
    }
print(json.dumps(json.loads(json.dumps(seen), parse_constant=str)))
