import { button, element, heading, note, showPage } from '../kit/dom.ts';
import type { Report } from '../plan/report.ts';
import { pageData } from '../shell/data.ts';
import { Model } from './model.ts';
import { replanNotice, warningsNotice } from './notices.ts';
import { mapOf, NO_MAP, planView } from './plan-view.ts';
import { printRoutes, printSheets } from './sheets.ts';
import { totals, verdict } from './totals.ts';
import { overruledNotice } from './news.ts';

const report = pageData<Report>();
const model = new Model(report);
const map = mapOf(report.problem, report.streets);
const { news, routes, sections } = planView(model, map);
const print = model.routes.length > 0 && button("Print drivers' sheets", () => printRoutes());
const notes = [report.estimate, !map && NO_MAP].filter(Boolean).join(' ');

showPage(
  element('div', { class: 'masthead' }, heading(document.title), print),
  verdict(model),
  overruledNotice(model),
  replanNotice(model),
  warningsNotice(report.warnings),
  totals(model),
  news,
  element('div', { class: 'explorer' }, map?.element, routes),
  notes && note(notes),
  sections,
);
printSheets(() => model);
