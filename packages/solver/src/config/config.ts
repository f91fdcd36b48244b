import type { RoutingKinds } from '@polydepot/mdvrp';

export const CONFIG_VERSION = 1;

export type PresetName = 'default' | 'ivnds' | 'tabu' | 'alns' | 'hgs';

/** A strategy or rule by name, with its options. One in a list may have a `label`, and a perturbation a `weight`. */
export interface FullEntry {
  readonly use: string;
  readonly [option: string]: unknown;
}

/** A bare name takes the default options. */
export type Entry = string | FullEntry;

/** Changes to the preset's list. `remove` comes first, so the two together replace an entry. */
export interface ListEdit {
  readonly add?: readonly Entry[];
  readonly remove?: readonly string[];
}

/** A whole search, with nothing left to inherit. */
export interface Preset {
  readonly construction: Entry;
  readonly neighbourhoods: readonly Entry[];
  readonly descent: Entry;
  readonly perturbations: readonly Entry[];
  readonly selection: Entry;
  readonly acceptance: Entry;
  readonly stop: Entry;
  readonly controls?: readonly Entry[];
  readonly driver?: Entry | null;
  readonly rules?: readonly Entry[];
  /** The length of each stop's neighbour list. */
  readonly neighbours: number;
}

/** Values by their paths, such as `{ 'acceptance.start': 3 }`. */
export type Changes = Readonly<Record<string, unknown>>;

/** What is not given comes from the preset. */
export interface Config {
  readonly $schema?: string;
  readonly version?: number;
  readonly preset?: PresetName;
  /** Files. */
  readonly plugins?: readonly string[];
  readonly construction?: Entry;
  readonly neighbourhoods?: readonly Entry[] | ListEdit;
  readonly descent?: Entry;
  readonly perturbations?: readonly Entry[] | ListEdit;
  readonly selection?: Entry;
  readonly acceptance?: Entry;
  readonly stop?: Entry;
  readonly controls?: readonly Entry[] | ListEdit;
  /** Takes the place of the usual loop. `null` keeps that loop, whatever the preset has. */
  readonly driver?: Entry | null;
  /** Rules to turn on or to give options. One whose data the problem has is on in any case. */
  readonly rules?: readonly Entry[] | ListEdit;
  readonly neighbours?: number;
  readonly seed?: number;
  readonly threads?: number;
  /** Recomputes every applied move, and names the plugin that disagrees. Slow. */
  readonly selfCheck?: boolean;
  /** Changes single options, after all else here, and keeps the others. */
  readonly set?: Changes;
}

export type KindName = keyof RoutingKinds;

/** The kinds of which a configuration lists several, under the plural. */
export type ListedKind = 'neighbourhood' | 'perturbation' | 'control' | 'rule';

/** The kind of strategy under each key. The key of a list is the plural. */
export const KEYS: ReadonlyMap<string, KindName> = new Map<string, KindName>([
  ['construction', 'construction'],
  ['neighbourhoods', 'neighbourhood'],
  ['descent', 'descent'],
  ['perturbations', 'perturbation'],
  ['selection', 'selection'],
  ['acceptance', 'acceptance'],
  ['stop', 'stop'],
  ['controls', 'control'],
  ['driver', 'driver'],
  ['rules', 'rule'],
]);
