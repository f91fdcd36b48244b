import { count, inputError, showValue } from '@polydepot/core';
import type { Interval } from '@polydepot/mdvrp';
import { Places } from './places.ts';
import { type Carrier, HOUR, type Pause, type Request, stopId, type Task } from './request.ts';
import type { Given, GivenOrder, GivenTask, GivenVehicle } from './schema.ts';
import { StepReader } from './steps.ts';
import { DEFAULT_PROFILE, travelOf } from './travel.ts';
import { optionsOf, validate } from './validate.ts';

function windowsIn(
  { time_windows = [] }: Pick<GivenTask, 'time_windows'>,
  path: string,
): Interval[] {
  const windows = time_windows.toSorted(([start], [other]) => start - other);
  const at = windows.findIndex(([start], index) => index > 0 && start <= windows[index - 1][1]);
  if (at < 0) return windows;
  const message = `${showValue(windows[at - 1])} and ${showValue(windows[at])} overlap. Join them into one.`;
  throw inputError('overlapping-windows', `${path}.time_windows`, message);
}

class Parser {
  readonly places = new Places();
  private readonly taken = new Set<string>();
  private readonly dimensions: number;

  constructor(
    private readonly given: Given,
    private readonly warnings: string[],
  ) {
    this.dimensions = given.vehicles[0].capacity?.length ?? 0;
  }

  tasks(): Task[] {
    const { jobs = [], shipments = [] } = this.given;
    const none = this.amounts(undefined, '');
    const singles = jobs.map((job, index) => {
      const path = `jobs[${index}]`;
      const key = (job.delivery ?? job.pickup) ? 'delivery' : 'amount';
      const delivery = this.amounts(job[key], `${path}.${key}`);
      const pickup = this.amounts(job.pickup, `${path}.pickup`);
      return this.task(job, job, { type: 'job', delivery, pickup }, path);
    });
    const outdated = jobs.findIndex(
      ({ amount, delivery, pickup }) => amount && (delivery ?? pickup),
    );
    if (outdated >= 0)
      this.warnings.push(`jobs[${outdated}].amount has no effect beside "delivery" or "pickup".`);
    const pairs = shipments.flatMap((shipment, index) => {
      const path = `shipments[${index}]`;
      const amount = this.amounts(shipment.amount, `${path}.amount`);
      return (['pickup', 'delivery'] as const).map((type) => {
        const goods = { type, pickup: none, delivery: none, [type]: amount };
        return this.task(shipment[type], shipment, goods, `${path}.${type}`);
      });
    });
    return [...singles, ...pairs];
  }

  vehicle(given: GivenVehicle, path: string, steps: StepReader): Carrier {
    const [start, end] = (['start', 'end'] as const).map((key) =>
      this.places.add(given[key], given[`${key}_index`], `${path}.${key}`),
    );
    if (!start && !end) {
      const message = 'It has neither a start nor an end. Give at least one.';
      throw inputError('missing-location', path, message);
    }
    const { fixed = 0, per_hour = HOUR, per_task_hour = 0, per_km = 0 } = given.costs ?? {};
    const breaks = this.breaks(given, path);
    return {
      id: given.id,
      description: given.description || undefined,
      profile: given.profile || DEFAULT_PROFILE,
      type: given.type,
      ...{ start, end, breaks, fixed },
      capacity: this.amounts(given.capacity ?? [], `${path}.capacity`),
      skills: given.skills ?? [],
      shift: given.time_window,
      perHour: per_hour,
      perTaskHour: per_task_hour,
      perKm: per_km,
      speedFactor: given.speed_factor ?? 1,
      maxTasks: given.max_tasks,
      maxTravelTime: given.max_travel_time,
      maxDistance: given.max_distance,
      steps: steps.read(given.steps ?? [], breaks, `${path}.steps`),
    };
  }

  private breaks({ breaks = [] }: GivenVehicle, vehicle: string): Pause[] {
    const pauses = breaks.map((pause, index): Pause => {
      const { id, description, service = 0, max_load } = pause;
      const path = `${vehicle}.breaks[${index}]`;
      this.claim(`break ${id} of ${vehicle}`, path);
      const maxLoad = max_load && this.amounts(max_load, `${path}.max_load`);
      const windows = windowsIn(pause, path);
      return { id, description: description || undefined, service, windows, maxLoad };
    });
    const first = ({ windows }: Pause): Interval => windows[0] ?? [0, Number.MAX_VALUE];
    return pauses.sort((a, b) => first(a)[0] - first(b)[0] || first(a)[1] - first(b)[1]);
  }

  private task(
    given: GivenTask,
    { skills = [], priority = 0 }: GivenOrder,
    goods: Pick<Task, 'type' | 'delivery' | 'pickup'>,
    path: string,
  ): Task {
    const { id, description, setup = 0, service = 0 } = given;
    this.claim(stopId({ id, ...goods }), path);
    const spot = this.places.add(given.location, given.location_index, `${path}.location`);
    if (!spot) {
      const message = 'This is missing. Give [lon, lat], or location_index with matrices.';
      throw inputError('missing-location', `${path}.location`, message);
    }
    return {
      ...{ id, ...goods, ...spot, setup, service, skills, priority },
      description: description || undefined,
      setupPerType: given.setup_per_type,
      servicePerType: given.service_per_type,
      windows: windowsIn(given, path),
    };
  }

  private claim(name: string, path: string): void {
    if (this.taken.has(name))
      throw inputError(
        'duplicate-id',
        `${path}.id`,
        `There is a ${name} already. Give another id.`,
      );
    this.taken.add(name);
  }

  private amounts(amounts: readonly number[] | undefined, path: string): readonly number[] {
    if (!amounts) return Array<number>(this.dimensions).fill(0);
    if (amounts.length === this.dimensions) return amounts;
    const message = `It has ${count(amounts.length, 'amount')}, but vehicles[0].capacity has ${this.dimensions}. Give as many everywhere.`;
    throw inputError('dimensions', path, message);
  }
}

/** Throws an `InputError` whose paths are the request's own. */
export function parseRequest(input: unknown): Request {
  const warnings: string[] = [];
  const given = validate(input, warnings);
  const parser = new Parser(given, warnings);
  const tasks = parser.tasks();
  if (tasks.length === 0)
    throw inputError('missing', 'jobs', 'There is no task. Give jobs or shipments.');
  const steps = new StepReader(tasks);
  const vehicles = given.vehicles.map((each, at) => parser.vehicle(each, `vehicles[${at}]`, steps));
  const options = optionsOf(given);
  const travel = travelOf(given, options, vehicles, parser.places, warnings);
  const timed = vehicles.findIndex(({ steps }) =>
    steps.some(({ after, before }) => (after ?? before) !== undefined),
  );
  if (timed >= 0 && !options.c)
    warnings.push(
      `The times in vehicles[${timed}].steps bind only in plan mode, here and in VROOM. Give the tasks time_windows.`,
    );
  return { tasks, vehicles, points: parser.places.points(), travel, options, warnings };
}
