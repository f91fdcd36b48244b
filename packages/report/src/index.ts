// Pages that are one file and work offline. To add one, in any package:
//
// 1. Write its script as `NAME.browser.ts`, anywhere under the package's `src`. It gets its data
//    from `pageData`, and builds the page from `element`, `table`, `lineChart` and the like:
//
//      const { runs } = pageData<Comparison>();
//      showPage(heading('Comparison'), section('Runs', table({ label: 'Runs', columns, rows: runs })));
//
//    The page has the styles of `kit/kit.css`, and those of `NAME.browser.css` if that exists.
// 2. Write the file. The build bundles the script when it meets `bundle:NAME`:
//
//      const html = renderPage(await import('bundle:NAME'), { title, data });
//
// `bundle:NAME` exists only in the build, so import it like that, and test pages through `dist`.
// The script takes in all that it imports, so it should take only types from the code for Node.
export { lineChart, type Series } from './kit/chart.ts';
export { type Child, element, facts, heading, note, section, showPage } from './kit/dom.ts';
export { formatNumber } from './kit/numbers.ts';
export { table } from './kit/table.ts';
export type { Origin } from './plan/report.ts';
export { writeReport } from './plan/write.ts';
export { pageData } from './shell/data.ts';
export { renderPage } from './shell/page.ts';
export { comparePlans, type Comparison } from './compare/comparison.ts';
export { writeComparison } from './compare/write.ts';
