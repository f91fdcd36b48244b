import { type Issue, showValue } from '@polydepot/core';
import { duplicateIssues } from './consistency-ids.ts';
import { windowsOf } from './hours.ts';
import type { Hours, Problem, VehicleType } from './problem.ts';

function* windowIssues(hours: Hours, path: string): Generator<Issue> {
  if (!hours.windows) return;
  if (hours.window) {
    const message = 'There is also a "window". List them all under "windows".';
    yield { code: 'conflict', path: `${path}.windows`, message };
  }
  const windows = windowsOf(hours);
  const at = windows.findIndex(([opens], index) => index > 0 && opens < windows[index - 1][1]);
  if (at < 0) return;
  yield {
    code: 'overlapping-windows',
    path: `${path}.windows`,
    message: `${showValue(windows[at - 1])} and ${showValue(windows[at])} overlap. Join them into one.`,
  };
}

/** Each break is tried as early as the shift and the breaks before it allow. */
function* breakIssues({ breaks = [], shift }: VehicleType, path: string): Generator<Issue> {
  const [start, end] = shift ?? [0, Infinity];
  const pathOf = (index: number): string => `${path}.breaks[${index}]`;
  const ids = breaks.map(({ id }, index) => id ?? String(index + 1));
  yield* duplicateIssues(ids, (index) => `${pathOf(index)}.id`);
  let free = start;
  for (const [index, rest] of breaks.entries()) {
    yield* windowIssues(rest, pathOf(index));
    if (!rest.window && !rest.windows) {
      const message = 'This is missing. Give [earliest, latest] for the start of the break.';
      yield { code: 'missing', path: `${pathOf(index)}.window`, message };
    }
    const begins = Math.max(free, windowsOf(rest).find(([, closes]) => closes >= free)?.[0] ?? NaN);
    if (begins + rest.duration <= end) {
      free = begins + rest.duration;
      continue;
    }
    const room = shift ? `the shift ${showValue(shift)}` : 'the day';
    yield {
      code: 'break-does-not-fit',
      path: pathOf(index),
      message: `A break of ${rest.duration} cannot start in its window and end within ${room}${free > start ? ', after the breaks before it' : ''}. Move its window, shorten it, or leave it out.`,
    };
  }
}

export function* hoursIssues({ stops, vehicles }: Problem): Generator<Issue> {
  for (const [index, stop] of stops.entries()) {
    if (stop.windows) yield* windowIssues(stop, `stops[${index}]`);
    if (!stop.maxLate || stop.lateCost !== undefined) continue;
    const message =
      'A stop may be late only at a cost. Give it a late cost too, which may be 0, or leave this out.';
    yield { code: 'missing', path: `stops[${index}].maxLate`, message };
  }
  for (const [index, vehicle] of vehicles.entries())
    if (vehicle.breaks) yield* breakIssues(vehicle, `vehicles[${index}]`);
}
