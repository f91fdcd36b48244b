import type { Kind } from '@polydepot/core';
import type { Plan } from './verify/plan/plan.ts';
import type { Interval, Problem } from './model/problem/problem.ts';

/** What a plugin's reader makes of a file. */
export interface ReadResult {
  /** It is validated afterwards. */
  readonly problem: Problem;
  /** Choices made in reading that the user should hear of. */
  readonly notes?: readonly string[];
  /** What is allowed, but may be a mistake. */
  readonly warnings?: readonly string[];
}

/** A line of a text file. Its methods refuse bad input, and name the line. */
export interface Line {
  readonly line: number;
  readonly text: string;
  /** Parted by white space. */
  readonly fields: readonly string[];
  /** `what` names the value, for the message. */
  number(index: number, what: string): number;
  /** A number that is 0 or more. */
  amount(index: number, what: string): number;
  integer(index: number, what: string, least?: number, most?: number): number;
  /** This field and the next. */
  point(index: number): { x: number; y: number };
  window(index: number): Interval;
  expectFields(count: number, layout: string): void;
  /** An error to throw. */
  error(code: string, message: string): Error;
}

/** A text file, decoded. */
export interface TextFile {
  readonly text: string;
  /** Those that are neither blank nor `#` comments. There is at least one. */
  readonly lines: readonly Line[];
  /** The line at an index of `lines`. If the file ends sooner, it is refused as lacking `what`. */
  lineAt(index: number, what: string): Line;
  /** The text, parsed. If it is not JSON, it is refused with the line at fault. */
  json(): unknown;
}

export interface Reader {
  /**
   * Whether a file that starts like this is its own; `file` is for when the start cannot tell.
   * Plugins are asked before the built-in formats.
   */
  recognises(head: string, file: TextFile): boolean;
  read(file: TextFile): ReadResult;
}

export interface Writer {
  /** Such as `.gpx`. It makes `--out` choose this writer. */
  readonly extension?: string;
  /** Why it cannot write this problem's plans, so that a command can say so before it solves. */
  refuses?(problem: Problem): string | undefined;
  write(plan: Plan, problem: Problem): string;
}

/** No configuration names a reader or a writer, so nothing could set its options. */
export type ReaderKind = Kind<undefined, Reader, { readonly options?: never }>;
export type WriterKind = Kind<undefined, Writer, { readonly options?: never }>;
