import { type Heading, headingOf } from '../sheet/heading.ts';
import type { Cell } from '../sheet/sheet.ts';
import { DISTANCE, TIME } from '../text/units.ts';

/** What a table's rows are. A table of stops may hold depots too, by its `type` column. */
export type Role = 'stops' | 'depots' | 'vehicles';

/** Each field's other titles, without spaces. Where a table has several, the first counts. */
type Synonyms = Readonly<Record<string, string>>;

const PLACE: Synonyms = {
  lat: 'latitude',
  lon: 'longitude lng long',
  x: 'xcoord xcoordinate easting',
  y: 'ycoord ycoordinate northing',
  open: 'opens opening opentime openingtime',
  close: 'closes closing closetime closingtime',
  window_start: 'timewindowstart twstart twearly earliest readytime',
  window_end: 'timewindowend twend twlate latest duetime',
  service: 'servicetime serviceduration stoptime dwelltime unloadingtime',
  demand: 'load quantity qty',
  prize: '',
  depots: 'alloweddepots depot',
  depot_capacity: 'stock',
  type: 'kind role',
};

const VEHICLE: Synonyms = {
  count: 'vehicles vehiclecount numberofvehicles numvehicles vans trucks',
  capacity: 'vehiclecapacity maxload payload',
  max_duration: 'maximumduration maxrouteduration maxtime',
  max_distance: 'maximumdistance maxroutedistance',
  fixed_cost: '',
  distance_cost: '',
  duration_cost: 'timecost',
  shift_start: '',
  shift_end: '',
  skills: 'skill',
  end: 'enddepot',
};

const SYNONYMS: Readonly<Record<Role, Synonyms>> = {
  stops: {
    id: 'stopid customerid locationid orderid name stop stopname customer customername client code reference location site',
    ...PLACE,
    ...VEHICLE,
  },
  depots: { ...PLACE, ...VEHICLE, id: 'depotid name depot depotname code location site' },
  vehicles: {
    ...VEHICLE,
    id: 'vehicleid name vehicle vehiclename vehicletype code',
    count: `${VEHICLE.count} quantity qty`,
    depot: 'depotid startdepot homedepot home',
    shift_start: 'open',
    shift_end: 'close',
  },
};

export const LOAD_FIELDS = ['demand', 'capacity', 'depot_capacity'];

/** What a title stands for. */
export interface Meaning {
  readonly field: string;
  /** For a load: the name of its dimension, or empty. */
  readonly dimension: string;
  readonly unit?: string;
  /** 0 for the field's own name. */
  readonly rank: number;
}

function indexOf(synonyms: Synonyms): Map<string, Meaning> {
  return new Map(
    Object.entries(synonyms).flatMap(([field, others]) =>
      [field.replace('_', ''), ...others.split(' ').filter(Boolean)].map(
        (key, rank) => [key, { field, dimension: '', rank }] as const,
      ),
    ),
  );
}

const INDEXES = {
  stops: indexOf(SYNONYMS.stops),
  depots: indexOf(SYNONYMS.depots),
  vehicles: indexOf(SYNONYMS.vehicles),
};

export function fieldsOf(role: Role): string[] {
  return Object.keys(SYNONYMS[role]);
}

function loadMeaning({ words, unit }: Heading, role: Role): Meaning | undefined {
  const phrase = words.join('_');
  const field = LOAD_FIELDS.find((name) => phrase.startsWith(`${name}_`) && name in SYNONYMS[role]);
  if (field) return { field, dimension: phrase.slice(field.length + 1), unit, rank: 0 };
  const [, dimension, last] = /^(.+)_(demand|capacity)$/.exec(phrase) ?? [];
  return last && last in SYNONYMS[role] ? { field: last, dimension, unit, rank: 1 } : undefined;
}

export function meaningOf(heading: Heading, role: Role): Meaning | undefined {
  const { key, words, unit } = heading;
  const known = INDEXES[role].get(key);
  if (known) return { ...known, unit };
  const load = loadMeaning(heading, role);
  if (load) return load;
  // `service_min`, `max distance km`
  const last = words.at(-1) ?? '';
  const stem = INDEXES[role].get(words.slice(0, -1).join(''));
  return stem && (TIME.has(last) || DISTANCE.has(last)) ? { ...stem, unit: last } : undefined;
}

/** A row of data seldom has two of these words, and a header nearly always has. */
export function headerScore(row: readonly Cell[]): number {
  const headings = row
    .slice(0, 1000)
    .filter((cell) => /\p{L}/u.test(String(cell)))
    .map(headingOf);
  const fields = new Set(
    headings.map((title) => (meaningOf(title, 'stops') ?? meaningOf(title, 'vehicles'))?.field),
  );
  fields.delete(undefined);
  return fields.size > 1 || headings.some(({ key }) => key === 'id') ? fields.size : 0;
}
