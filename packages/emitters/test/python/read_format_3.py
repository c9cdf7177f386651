"""A strict reader written from the Zarr 3 core specification and its codecs' pages.

Checks every node under a store's root, and prints each array's values.
"""

import json
import math
import sys
from pathlib import Path

import numcodecs
import numpy

CORE_TYPES = "bool int8 int16 int32 int64 uint8 uint16 uint32 uint64 float32 float64".split()
ARRAY_KEYS = {"zarr_format", "node_type", "shape", "data_type", "chunk_grid"}
ARRAY_KEYS |= {"chunk_key_encoding", "fill_value", "codecs"}
PARAMETERS = {
    "transpose": {"order"},
    "bytes": {"endian"},
    "vlen-utf8": set(),
    "gzip": {"level"},
    "zstd": {"level", "checksum"},
    "blosc": {"cname", "clevel", "shuffle", "typesize", "blocksize"},
}
SERIALIZERS = ("bytes", "vlen-utf8")


def refuse(constant):
    raise ValueError(f"{constant} is not JSON")


def decode(data, codecs, dtype, shape):
    """Undoes the first codec, once the rest have been undone."""
    if not codecs:
        return data
    name, given = codecs[0]["name"], codecs[0]["configuration"]
    if name == "transpose":
        order = given["order"]
        assert sorted(order) == list(range(len(shape)))
        inner = decode(data, codecs[1:], dtype, [shape[axis] for axis in order])
        return inner.transpose(numpy.argsort(order))
    inner = decode(data, codecs[1:], dtype, shape)
    if name == "bytes":
        assert given["endian"] == "little"
        return numpy.frombuffer(inner, dtype).reshape(shape)
    if name == "vlen-utf8":
        return numcodecs.VLenUTF8().decode(inner).reshape(shape)
    if name == "blosc":
        flags = {"noshuffle": 0, "shuffle": 1, "bitshuffle": 4}[given["shuffle"]]
        assert (inner[2] & 5, inner[3]) == (flags, given["typesize"])
    if name.startswith("numcodecs."):
        decoded = numcodecs.get_codec({"id": name.split(".")[1], **given}).decode(inner)
        return decoded.reshape(shape) if name == "numcodecs.delta" else bytes(decoded)
    return numcodecs.get_codec({"id": name}).decode(inner)


def read_array(folder, meta):
    assert ARRAY_KEYS <= set(meta) <= ARRAY_KEYS | {"attributes", "dimension_names"}
    dtype, shape, fill = meta["data_type"], meta["shape"], meta["fill_value"]
    assert dtype in CORE_TYPES or dtype == "string"
    assert type(fill) is {"b": bool, "f": str, "s": str}.get(dtype[0], int)
    assert fill == "NaN" or not dtype.startswith("float")
    assert meta["chunk_key_encoding"] == {"name": "default", "configuration": {"separator": "/"}}
    assert meta["chunk_grid"]["name"] == "regular"
    chunk = meta["chunk_grid"]["configuration"]["chunk_shape"]
    assert len(chunk) == len(shape) == len(set(meta["dimension_names"])) and min(chunk) > 0

    names = [codec["name"] for codec in meta["codecs"]]
    (middle,) = [i for i, name in enumerate(names) if name in SERIALIZERS]
    assert [name in ("transpose", "numcodecs.delta") for name in names] == [
        i < middle for i in range(len(names))
    ]
    for codec in meta["codecs"]:
        if not codec["name"].startswith("numcodecs."):
            assert set(codec["configuration"]) == PARAMETERS[codec["name"]]

    grid = [math.ceil(length / size) for length, size in zip(shape, chunk)]
    whole = numpy.empty([n * size for n, size in zip(grid, chunk)], object)
    for index in numpy.ndindex(*grid):
        data = folder.joinpath("c", *map(str, index)).read_bytes()
        place = tuple(slice(i * size, (i + 1) * size) for i, size in zip(index, chunk))
        whole[place] = decode(data, meta["codecs"], dtype, chunk)
    return whole[tuple(map(slice, shape))].ravel().tolist()


def walk(folder):
    meta = json.loads((folder / "zarr.json").read_text(), parse_constant=refuse)
    assert meta["zarr_format"] == 3
    yield folder, meta
    if meta["node_type"] == "group":
        assert set(meta) <= {"zarr_format", "node_type", "attributes", "consolidated_metadata"}
        for child in folder.iterdir():
            if child.name != "zarr.json":
                assert child.name.strip(".") and not child.name.startswith("__")
                yield from walk(child)


nodes = dict(walk(Path(sys.argv[1])))
values = {}
for lineage, root in nodes.items():
    if "consolidated_metadata" not in root:
        continue
    listed = root["consolidated_metadata"]
    assert (listed["kind"], listed["must_understand"]) == ("inline", False)
    members = {str(at.relative_to(lineage)): nodes[at] for at in nodes if lineage in at.parents}
    for meta in listed["metadata"].values():
        meta.pop("consolidated_metadata", None)
    assert listed["metadata"] == members
    for path, meta in members.items():
        if meta["node_type"] == "array":
            values[path] = read_array(lineage / path, meta)
print(json.dumps(json.loads(json.dumps(values), parse_constant=str)))
