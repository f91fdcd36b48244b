import type { Instance } from '../../model/instance/instance.ts';
import { askAmount, askLimit } from '../../model/rules/ask.ts';
import { ruleFor } from '../../model/rules/levels.ts';
import type { ActiveRule, SharedRule, TotalRule } from '../../model/rules/rule.ts';

/** The rules that sum an amount over stops, as tables with one column a rule. */
export class Resources {
  readonly columns: number;
  /** By stop, then column. */
  readonly amounts: Float64Array;
  readonly perDistance: Float64Array;
  /** By vehicle type, then column. A shared rule sets no limit on one route. */
  readonly limits: Float64Array;

  constructor(
    { stopCount, vehicles }: Instance,
    rules: readonly ActiveRule<TotalRule | SharedRule>[],
  ) {
    const columns = rules.length;
    this.columns = columns;
    this.amounts = new Float64Array(stopCount * columns);
    this.perDistance = new Float64Array(columns);
    this.limits = new Float64Array(vehicles.length * columns).fill(Infinity);
    rules.forEach((active, column) => {
      const { rule } = active;
      for (let stop = 0; stop < stopCount; stop++) {
        this.amounts[stop * columns + column] = askAmount(active, () => rule.amount(stop));
      }
      if (rule.level !== 'total') return;
      this.perDistance[column] = askAmount(active, () => rule.perDistance ?? 0);
      for (const vehicle of vehicles) {
        this.limits[vehicle.index * columns + column] = askLimit(active, () =>
          (ruleFor(active, vehicle) as TotalRule).limit(vehicle),
        );
      }
    });
  }
}
