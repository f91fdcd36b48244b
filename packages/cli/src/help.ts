/** Lines for the end of a command's help. */
export function examples(...commands: string[]): string {
  return ['', 'Examples:', ...commands.map((command) => `  polydepot ${command}`)].join('\n');
}

export const EXIT_CODES = `
Exit codes:
  0    success: every required stop is served
  1    a fault in polydepot or a plugin; for check, a broken rule
  2    bad input, configuration or usage
  3    the plan is valid, but some required stops are unassigned
  130  interrupted; the best plan so far, if there was one, was written`;
