import { showValue } from '@polydepot/core';
import { loadKindOf } from '../text/units.ts';
import type { Doubt, Judge } from './doubts.ts';
import { columnsFor, kindOf, nameOf } from './load-pairs.ts';
import type { Survey } from './survey.ts';
import type { Table } from './table.ts';
import { LOAD_FIELDS, spell } from './vocabulary.ts';

/** Beside one of these, a bare number may as well be in kg or m3, and so be out a thousandfold. */
const UNLIKELY_UNITS = /^(?:t|g$|ml|l$|lit)/;

function isNamedLoad(survey: Survey): boolean {
  const { unit, named } = survey;
  return (
    loadKindOf(unit) !== undefined ||
    survey.titled('load') ||
    LOAD_FIELDS.includes(named?.field ?? '')
  );
}

function spelt(field: string, dimension: string = '', unit?: string): string {
  return spell({ field, dimension, unit, rank: 0 }, 'stops');
}

/** A load limits the plan only if the orders have amounts of it, and the vehicles room for it. */
export const ofLoads: Judge = (survey, { tables, unused }) => {
  if (!survey.areFigures) return undefined;
  const { unit, isOfFleet, named, column } = survey;
  const kind = loadKindOf(unit) ?? (named?.dimension || undefined);
  const isLoad = isNamedLoad(survey);
  const [capacities, demands] = [
    columnsFor(tables, ['capacity']),
    columnsFor(tables, ['demand', 'pickup']),
  ];
  const [own, opposite] = isOfFleet ? [capacities, demands] : [demands, capacities];
  const field = isOfFleet ? 'capacity' : 'demand';
  const reason = isOfFleet
    ? 'It may say what a vehicle holds.'
    : 'It may be a load that fills the vehicles.';
  const strange = unused.filter(
    (other) =>
      other.areFigures &&
      !other.isHarmless &&
      (isNamedLoad(other) ||
        !(
          other.unit ??
          other.named ??
          (other.titled('time') || other.titled('limit') || undefined)
        )),
  );
  if (!strange.includes(survey)) return undefined;
  const peers = strange.filter((other) => other.isOfFleet === isOfFleet);
  const isBest =
    survey ===
    (peers.find((other) => loadKindOf(other.unit) === kind && isNamedLoad(other)) ??
      peers.find(isNamedLoad) ??
      peers[0]);
  const lonely = opposite.find(
    (load) =>
      !own.some((other) => nameOf(other) === nameOf(load)) &&
      (!kind || (kindOf(load) ?? kind) === kind),
  );
  if (lonely && isBest) return { reason, meaning: spelt(field, nameOf(lonely), unit) };
  // Neither side is read: a match needs titles that both tell of loads, or no other capacity.
  const partner = strange.find(
    (other) =>
      other.isOfFleet !== isOfFleet &&
      other.column.heading.key !== column.heading.key &&
      (isLoad && isNamedLoad(other)
        ? !loadKindOf(unit) ||
          !loadKindOf(other.unit) ||
          loadKindOf(unit) === loadKindOf(other.unit)
        : capacities.length === 0),
  );
  const isSpareCount = capacities.length > 0 && !isOfFleet && !kind && partner?.unit !== undefined;
  const facesSpareCount =
    capacities.length > 0 &&
    isOfFleet &&
    kind !== undefined &&
    partner?.named?.field === 'demand' &&
    !partner.named.dimension;
  if (partner && isBest && !isSpareCount && !facesSpareCount) {
    const dimension =
      loadKindOf(unit) ?? loadKindOf(partner.unit) ?? (capacities.length > 0 ? 'other' : '');
    return { reason, meaning: spelt(field, dimension, unit) };
  }
  if (!isLoad) return undefined;
  if (isOfFleet)
    return named?.field === 'capacity' || !kind || !demands.some((load) => kindOf(load) === kind)
      ? null
      : { reason };
  const vague = demands.find(
    (load) =>
      load[1].meaning?.source === 'usual' &&
      !kindOf(load) &&
      capacities.some((other) => nameOf(other) === nameOf(load) && !kindOf(other)),
  );
  if (vague && kind && isBest)
    return {
      reason: `The capacity has no unit, so it may limit this, and not ${showValue(vague[1].title)}.`,
      meaning: spelt('demand', nameOf(vague), unit),
    };
  const isLimited = kind !== undefined && capacities.some((load) => kindOf(load) === kind);
  return isLimited && named?.field !== 'demand' ? { reason } : null;
};

/** Loads whose titles state no unit, where their partner's unit is not the one to be expected. */
export function bareLoads(tables: readonly Table[]): Doubt[] {
  const loads = columnsFor(tables, LOAD_FIELDS);
  return loads.flatMap((load) => {
    const [table, column] = load;
    const stated = loads.find(
      (other) => nameOf(other) === nameOf(load) && other[1].meaning?.unit,
    )?.[1];
    const unit = stated?.meaning?.unit ?? '';
    if (!column.meaning || column.meaning.unit || !loadKindOf(unit) || !UNLIKELY_UNITS.test(unit))
      return [];
    if ([...table.cellsOf(column)].every((cell) => cell === '')) return [];
    const likely = loadKindOf(unit) === 'weight' ? 'kg' : unit;
    const reason = `It states no unit, and ${showValue(stated?.title)} is in ${unit}. Say which it has.`;
    return [
      { table, column, reason, meaning: spell({ ...column.meaning, unit: likely }, table.role) },
    ];
  });
}
