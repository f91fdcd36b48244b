# IVNDS without each of its eleven operators, and without its tabu, in equal iterations.
version: 1
instances: ['${POLYDEPOT_BENCHMARKS}/cordeau/p??']
configs: [ivnds]
ablate: true
seeds: 3
iterations: 300
bestKnown: ${POLYDEPOT_BENCHMARKS}/best-known.csv
