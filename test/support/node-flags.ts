/**
 * Node 20 optimises code so eagerly that a short run spends a quarter of its CPU time on compiling
 * what it will not call again. This makes it wait longer. Later versions lack the flag.
 */
export const SHORT_RUNS = process.versions.node.startsWith('20.')
  ? ['--interrupt-budget=1000000']
  : [];
