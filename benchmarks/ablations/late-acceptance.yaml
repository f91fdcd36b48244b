# Late acceptance in place of annealing.
preset: default
acceptance: late-acceptance
