"""Time COBRApy on one model, in one process. Usage: cobrapy.py MODEL

The last line of the output is JSON: the CPU seconds of each job, and its results.
"""
import json
import math
import sys
import time

import cobra
from cobra.flux_analysis import flux_variability_analysis, single_gene_deletion

cobra.Configuration().processes = 1


def timed(job):
    start = time.process_time()
    result = job()
    return time.process_time() - start, result


def load():
    return cobra.io.read_sbml_model(sys.argv[1])


load_seconds, model = timed(load)
fva_seconds, ranges = timed(lambda: flux_variability_analysis(model))
model = load()
deletion_seconds, mutants = timed(lambda: single_gene_deletion(model))
growth = {min(genes): value for genes, value in zip(mutants.ids, mutants.growth)}
print(json.dumps({
    "version": cobra.__version__,
    "load": {"cpuSeconds": load_seconds, "values": [len(model.reactions), len(model.genes)]},
    "fva": {"cpuSeconds": fva_seconds, "values": ranges.to_numpy().flatten().tolist()},
    "deletions": {
        "cpuSeconds": deletion_seconds,
        "values": [None if math.isnan(growth[gene.id]) else growth[gene.id] for gene in model.genes],
    },
}))
