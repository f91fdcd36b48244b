import type { ProblemFile } from '@polydepot/formats';
import { isGeographic, type Plan } from '@polydepot/mdvrp';
import { renderPage } from '../shell/page.ts';
import { type Origin, reportOf } from './report.ts';
import { TILE_ORIGIN } from './tiles.ts';

/** The report as one HTML file. `plan` is as the solver gave it. */
export async function writeReport(plan: Plan, file: ProblemFile, origin: Origin): Promise<string> {
  return renderPage(await import('bundle:report'), {
    title: `Plan for ${origin.name}`,
    data: reportOf(plan, file, origin),
    imageOrigins: isGeographic(file.problem) ? [TILE_ORIGIN] : [],
  });
}
