import { InputError, PluginError } from '@polydepot/core';
import { ExitCode } from './exit-code.ts';
import { linesOf, tell } from './terminal.ts';

/** The line of a plugin's own code that threw, if there is one. */
function origin({ cause }: PluginError): string[] {
  const frames = cause instanceof Error ? (cause.stack?.match(/^\s+at .*:\d+\)?$/gm) ?? []) : [];
  const ours = new URL('.', import.meta.url).href;
  const foreign = [ours, 'node:', 'node_modules'];
  return frames.filter((frame) => !foreign.some((place) => frame.includes(place))).slice(0, 1);
}

export function reportFailure(error: unknown): ExitCode {
  if (error instanceof InputError) {
    tell(linesOf(error.message));
    return ExitCode.BadInput;
  }
  if (error instanceof PluginError) {
    tell([...linesOf(error.message), ...origin(error)]);
    return ExitCode.Fault;
  }
  if (error instanceof Error && error.name === 'AbortError') {
    tell(['Interrupted before there was a plan. Nothing was written.']);
    return ExitCode.Interrupted;
  }
  const trace = error instanceof Error ? (error.stack ?? error.message) : String(error);
  tell([
    'This is a fault in polydepot. Please report it with the command and its input.',
    ...linesOf(trace),
  ]);
  return ExitCode.Fault;
}
