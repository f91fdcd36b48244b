import type { Unassigned } from '@polydepot/mdvrp';
import { type Child, element, section } from '../kit/dom.ts';
import { type Column, table } from '../kit/table.ts';
import type { Model } from './model.ts';

export function unassignedSection(model: Model): HTMLElement | undefined {
  const { unassigned } = model.report.plan;
  if (unassigned.length === 0) return undefined;
  const isOptional = ({ id }: Unassigned): boolean => model.place(id).prize !== undefined;
  const rows = [
    ...unassigned.filter((stop) => !isOptional(stop)),
    ...unassigned.filter(isOptional),
  ];
  const remark = (stop: Unassigned): Child =>
    isOptional(stop) && element('span', { class: 'limit' }, ' (optional)');
  const columns: Column<Unassigned>[] = [
    { heading: 'Stop', cell: (stop) => [element('bdi', {}, stop.id), remark(stop)] },
    { heading: 'Reason', cell: ({ reason }) => reason },
    { heading: 'Explanation', cell: ({ message }) => message, wraps: true },
  ];
  const label = 'Unassigned stops';
  const made = section(label, table({ label, columns, rows, limit: 15 }));
  made.id = 'unassigned';
  return made;
}
