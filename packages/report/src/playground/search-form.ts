import type { ListEdit, PresetName, Settings } from '@polydepot/solver';
import { element, fill } from '../kit/dom.ts';
import { choice, field, fieldRow, numberBox, numberIn } from './fields.ts';
import { type Operator, OPERATOR_KINDS } from './protocol.ts';

const TITLES = { neighbourhood: 'Neighbourhoods', perturbation: 'Perturbations' };

/** The preset, the changes to its operators, and the limits. */
export class SearchForm {
  readonly element: HTMLFieldSetElement;
  private readonly preset = choice([
    ['default', 'default'],
    ['ivnds', 'ivnds'],
  ]);
  private readonly time = numberBox(5, 'auto');
  private readonly iterations = numberBox(undefined, 'no limit');
  private readonly seed = numberBox(1, '1');
  private readonly lists = element('div', { class: 'operators' });
  private readonly boxes = new Map<Operator, HTMLInputElement>();

  constructor() {
    this.preset.onchange = (): void => this.followPreset();
    this.element = element(
      'fieldset',
      {},
      element('legend', {}, 'Search'),
      fieldRow(field('Preset', this.preset), field('Seed', this.seed)),
      fieldRow(field('Time (s)', this.time), field('Iterations', this.iterations)),
      element('details', {}, element('summary', {}, 'Operators'), this.lists),
    );
  }

  offer(operators: readonly Operator[]): void {
    const switchOf = (operator: Operator): HTMLElement => {
      const box = element('input', { type: 'checkbox' });
      this.boxes.set(operator, box);
      return element('label', { title: operator.description }, box, operator.name);
    };
    const groups = OPERATOR_KINDS.map((kind) => {
      const switches = operators.filter((operator) => operator.kind === kind).map(switchOf);
      return element('fieldset', {}, element('legend', {}, TITLES[kind]), switches);
    });
    fill(this.lists, groups);
    this.followPreset();
  }

  settings(): Settings {
    return {
      preset: this.preset.value as PresetName,
      time: numberIn(this.time),
      iterations: numberIn(this.iterations),
      seed: numberIn(this.seed),
      config: {
        neighbourhoods: this.edits('neighbourhood'),
        perturbations: this.edits('perturbation'),
      },
    };
  }

  private inPreset({ presets }: Operator): boolean {
    return presets.includes(this.preset.value as PresetName);
  }

  private followPreset(): void {
    for (const [operator, box] of this.boxes) box.checked = this.inPreset(operator);
  }

  /** As changes, so that the operators that stay keep the preset's order and options. */
  private edits(kind: Operator['kind']): ListEdit {
    const switched = (on: boolean): string[] =>
      [...this.boxes]
        .filter(([operator, { checked }]) => checked === on && this.inPreset(operator) !== on)
        .flatMap(([operator]) => (operator.kind === kind ? [operator.name] : []));
    return { add: switched(true), remove: switched(false) };
  }
}
