perturbations: [string-removal]
