import { inputError } from '@polydepot/core';
import type { Problem, Rounding, Units } from '@polydepot/mdvrp';
import type { Reading } from '../problem-file.ts';

const ROUNDING_WORDS: Readonly<Record<Rounding, string>> = {
  none: 'not rounded (none)',
  nearest: 'rounded to the nearest integer (nearest)',
  dimacs: 'truncated to one decimal (dimacs)',
};

export function withRounding(
  problem: Problem,
  asked?: Rounding,
  convention?: Reading['convention'],
): { problem: Problem; notes: string[] } {
  const round = asked ?? convention?.round;
  if (!round) return { problem, notes: [] };
  if (problem.matrix) {
    return { problem, notes: ["The file's own distances are used as they are, with no rounding."] };
  }
  const note = `Distances are ${ROUNDING_WORDS[round]}, as ${asked ? 'asked' : `is usual for ${convention?.of}`}.`;
  if (round === (problem.metric?.round ?? 'none')) return { problem, notes: [note] };
  return { problem: { ...problem, metric: { ...problem.metric, round } }, notes: [note] };
}

/** Units say what a problem's numbers mean, so they cannot overrule those that it states. */
export function withUnits(problem: Problem, units: Units | undefined): Problem {
  if (!units) return problem;
  for (const key of ['distance', 'time'] as const) {
    const [own, asked] = [problem.units?.[key], units[key]];
    if (!own || !asked || own === asked) continue;
    const message = `The problem states "${own}", but "${asked}" was asked for. Drop one of the two.`;
    throw inputError('other-units', `units.${key}`, message);
  }
  return { ...problem, units: { ...problem.units, ...units } };
}

export function withSpeed(problem: Problem, speed: number | undefined): Problem {
  return speed === undefined ? problem : { ...problem, metric: { ...problem.metric, speed } };
}
