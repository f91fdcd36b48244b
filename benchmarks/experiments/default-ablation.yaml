# The default preset beside itself with one part left out or replaced, in equal time.
version: 1
instances: ['${POLYDEPOT_BENCHMARKS}/cordeau/p??']
configs:
  - default
  - { name: no-descent, neighbourhoods: [] }
  - { name: no-one-point-move, neighbourhoods: { remove: [one-point-move] } }
  - { name: no-route-shift, perturbations: { remove: [route-shift] } }
  - { name: no-penalties, controls: { remove: [adaptive-penalties] } }
  - { name: no-regional-restarts, controls: { remove: [regional-restarts] } }
  - { name: late-acceptance, acceptance: late-acceptance }
  - { name: adaptive-selection, selection: adaptive }
baseline: default
seeds: 2
time: 1
bestKnown: ${POLYDEPOT_BENCHMARKS}/best-known.csv
