import { renderPage } from '../shell/page.ts';
import type { Comparison } from './comparison.ts';

/** The comparison as one HTML file. */
export async function writeComparison(comparison: Comparison): Promise<string> {
  return renderPage(await import('bundle:plans'), {
    title: 'Plans side by side',
    data: comparison,
  });
}
