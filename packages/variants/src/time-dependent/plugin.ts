// The problem's `speeds`, or a vehicle's, are shares of the usual speed: one for each hour from midnight.
import type { ClockRule, Instance, ModelBuilder, Plugin } from 'polydepot';
import { Traffic } from './traffic.ts';

function speedsByTheHour({ problem, vehicles, measures }: Instance): ClockRule {
  const { speeds = [1], speedPeriod = 60 * (measures.minute ?? 1) } = problem.attributes ?? {};
  const tables = vehicles.map(({ attributes }) => (attributes.speeds ?? speeds) as number[]);
  const traffic = tables.map((table) => new Traffic(table, speedPeriod as number));
  return {
    level: 'clock',
    onlyDelays: tables.flat().every((speed) => speed <= 1),
    travel: (usual, departure, { index }) => traffic[index].timeFor(usual, departure),
  };
}

const isSpeed = (share: number): boolean => share >= 0.001 && share <= 1000;

function requireSpeeds(model: ModelBuilder): void {
  const { attributes, vehicles } = model.problem;
  const holders = [attributes, ...vehicles.map((type) => type.attributes)];
  holders.forEach((holder, at) => {
    const speeds = (holder?.speeds ?? [1]) as number[];
    if (speeds.length > 0 && speeds.every(isSpeed)) return;
    const path = `${at > 0 ? `vehicles[${at - 1}].` : ''}attributes.speeds`;
    model.refuse(
      path,
      `Found [${speeds.join(', ')}]. Give one or more speeds, from 0.001 to 1000.`,
    );
  });
  const period = (attributes?.speedPeriod ?? 1) as number;
  if (!(period >= 1e-6 && period <= Number.MAX_SAFE_INTEGER))
    model.refuse('attributes.speedPeriod', `Found ${period}. Give a time above 0, such as 60.`);
}

export default {
  name: 'time-dependent',
  setup(hooks): void {
    hooks.on('register', (registry) => {
      registry.add('rule', {
        name: 'time-dependent',
        description: 'Travel times follow speeds that change by the hour.',
        attributes: [
          { name: 'speeds', on: 'problem', type: 'numbers', section: 'SPEEDS' },
          { name: 'speeds', on: 'vehicle', type: 'numbers' },
          { name: 'speedPeriod', on: 'problem', type: 'number', section: 'SPEED_PERIOD' },
        ],
        supports: ['helpers'],
        expand: requireSpeeds,
        create: speedsByTheHour,
      });
    });
  },
} satisfies Plugin;
