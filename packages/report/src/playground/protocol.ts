// What the page and its worker say to each other.
import type { ProgressEvent } from '@polydepot/core';
import type { NamedInput, ReadOptions } from '@polydepot/formats';
import type { GenerateOptions, Problem } from '@polydepot/mdvrp';
import type { PresetName, Settings } from '@polydepot/solver';
import type { Tour } from '../map/scene.ts';
import type { Report } from '../plan/report.ts';

export const SIDES = ['depots', 'vehicles', 'matrix'] as const;
export const OPERATOR_KINDS = ['neighbourhood', 'perturbation'] as const;

export type Side = (typeof SIDES)[number];

export interface Input extends Pick<ReadOptions, Side | 'round' | 'speed' | 'units'> {
  readonly main: NamedInput;
}

export interface Reading {
  /** Only as much as a page shows. */
  readonly problem: Problem;
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
}

export interface Operator {
  readonly kind: (typeof OPERATOR_KINDS)[number];
  readonly name: string;
  readonly description?: string;
  /** Those that use it. */
  readonly presets: readonly PresetName[];
}

export interface Frame extends ProgressEvent {
  /** The best routes, if they have changed since the last frame. */
  readonly tours?: readonly Tour[];
}

export type Download = 'json' | 'csv' | 'html';

/** The worker holds the last problem that it read, and the last plan for it. */
export interface Service {
  operators(): Operator[];
  generate(options: GenerateOptions): string;
  read(input: Input): Promise<Reading>;
  /** Gives nothing if it is stopped before there is a plan. */
  solve(settings: Settings): Promise<Report | undefined>;
  stop(): void;
  write(format: Download): Promise<string>;
}

export interface Request {
  readonly id: number;
  readonly method: keyof Service;
  readonly argument: unknown;
}

export type Reply =
  | { readonly id: number; readonly result: unknown }
  | { readonly id: number; readonly failure: string }
  | { readonly frame: Frame };
