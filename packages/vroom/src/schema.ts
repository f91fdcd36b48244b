import { SIZE_LIMITS } from '@polydepot/mdvrp';
import { z } from 'zod';

/** VROOM's amounts, times and legs have 32 bits. */
export const MAX_VALUE = 2 ** 32 - 1;

export type Grid = readonly (readonly number[])[];

/** A request as VROOM's API describes it. */
export type Given = z.infer<ReturnType<typeof build>>;
export type GivenVehicle = Given['vehicles'][number];
export type GivenStep = NonNullable<GivenVehicle['steps']>[number];
export type GivenMatrices = NonNullable<Given['matrices']>[string];
type GivenShipment = NonNullable<Given['shipments']>[number];
export type GivenTask = GivenShipment['pickup'];
export type GivenOrder = Omit<GivenShipment, 'pickup' | 'delivery'>;

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the types come from it
function build() {
  const id = z.int().min(0);
  const whole = id.max(MAX_VALUE);
  const amounts = z.array(whole).max(SIZE_LIMITS.loadDimensions);
  const point = z.tuple([z.number(), z.number()], z.number()).describe('[lon, lat]');
  const window = z.tuple([whole, whole]).refine(([start, end]) => !(start > end), {
    error: 'It ends before it starts. Write [start, end].',
    params: { code: 'inverted-interval' },
  });
  const perType = z.record(z.string().min(1), whole);
  const part = <Shape extends z.ZodRawShape>(
    shape: Shape,
  ): z.ZodObject<{ -readonly [Key in keyof Shape]: z.ZodOptional<Shape[Key]> }, z.core.$strict> =>
    z.strictObject(shape).partial();
  // Zod would copy millions of cells, so `travel.ts` checks them in a plain loop.
  const grid = z
    .custom<Grid>(Array.isArray, { error: 'Give a list of rows.', params: { code: 'wrong-type' } })
    .meta({ type: 'array', items: { type: 'array', items: { type: 'integer', minimum: 0 } } });
  const work = {
    description: z.string(),
    service: whole,
    time_windows: z.array(window).min(1).max(SIZE_LIMITS.windows),
  };
  const task = part({
    ...work,
    location: point,
    location_index: whole,
    setup: whole,
    setup_per_type: perType,
    service_per_type: perType,
  }).extend({ id });
  const order = part({ amount: amounts, skills: z.array(whole), priority: id.max(100) });
  const step = part({ id, service_at: whole, service_after: whole, service_before: whole }).extend({
    type: z.enum(['start', 'job', 'pickup', 'delivery', 'break', 'end']),
  });
  const vehicle = part({
    profile: z.string(),
    description: z.string(),
    start: point,
    start_index: whole,
    end: point,
    end_index: whole,
    capacity: amounts,
    costs: part({ fixed: whole, per_hour: whole, per_task_hour: whole, per_km: whole }),
    skills: z.array(whole),
    type: z.string(),
    time_window: window,
    breaks: z.array(part({ ...work, max_load: amounts }).extend({ id })).max(SIZE_LIMITS.breaks),
    speed_factor: z.number().min(0.01).max(5),
    max_tasks: whole,
    max_travel_time: whole,
    max_distance: whole,
    steps: z.array(step),
  }).extend({ id });
  const numeral = (number: z.ZodNumber, digits: RegExp): z.ZodType<number | string> =>
    z.union([number, z.string().regex(digits, { error: 'Give a number.' })]);
  const flag = z.union([z.boolean(), z.number(), z.string()]);
  const loads = part({ delivery: amounts, pickup: amounts });
  return part({
    jobs: z.array(task.extend(order.shape).extend(loads.shape)),
    shipments: z.array(order.extend({ pickup: task, delivery: task })),
    matrices: z.record(z.string(), part({ durations: grid, distances: grid, costs: grid })),
    matrix: grid.meta({ ...grid.meta(), deprecated: true }),
    options: z.union([
      part({
        c: flag.describe('Plan mode: time the given steps, and report violations.'),
        g: flag.describe("Add each route's geometry."),
        l: numeral(z.number().min(0), /^\s*(\d+\.?\d*|\.\d+)\s*$/).describe(
          'The most seconds to search.',
        ),
        t: numeral(z.int().min(1), /^\s*[1-9]\d*\s*$/).describe('The most threads to use.'),
        x: numeral(z.int().min(0), /^\s*\d+\s*$/).describe('Below 5, it shortens the search.'),
      }),
      z.array(z.unknown()).max(0).describe('As PHP writes an empty object.'),
    ]),
  }).extend({ vehicles: z.array(vehicle).min(1) });
}

let built: z.ZodType<Given> | undefined;

/** Built on demand, since every run loads this plugin and few read a request. */
export function requestSchema(): z.ZodType<Given> {
  return (built ??= build());
}
