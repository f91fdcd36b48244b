# The table of the IVNDS paper: the best of ten seeds, each run until the preset's own stop.
version: 1
instances: ['${POLYDEPOT_BENCHMARKS}/cordeau/p??']
configs: [ivnds]
seeds: 10
# One run at a time, so that the total time is that of one core.
jobs: 1
bestKnown: ${POLYDEPOT_BENCHMARKS}/best-known.csv
published:
  file: ${POLYDEPOT_BENCHMARKS}/ivnds-published.csv
  columns: [ivnds]
