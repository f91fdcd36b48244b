import type { GenerateOptions, Rounding, Units } from '@polydepot/mdvrp';
import { button, element, fill } from '../kit/dom.ts';
import { formatNumber } from '../kit/numbers.ts';
import { pageData } from '../shell/data.ts';
import { choice, field, fieldRow, filePicker, numberBox, numberIn } from './fields.ts';
import { contentOf, type Files, sortFiles } from './files.ts';
import { type Input, type Side, SIDES } from './protocol.ts';

const GENERATED: readonly GenerateOptions[] = [
  { stops: 200, depots: 4, seed: 1 },
  { stops: 1000, depots: 8, seed: 1 },
  { stops: 10_000, depots: 30, seed: 1 },
];
const UNITS = ['km,min', 'km,s', 'm,min', 'm,s', 'mi,min', 'mi,s'];
const ROUNDINGS = ['none', 'nearest', 'dimacs'];

/** Where the problem comes from: an example or the user's files, and the flags for reading them. */
export class ProblemForm {
  readonly element: HTMLFieldSetElement;
  private readonly texts = pageData<Record<string, string>>();
  private readonly example = choice([
    ...Object.keys(this.texts).map((name) => [name, name] as const),
    ...GENERATED.map(
      ({ stops }, index) => [String(index), `${formatNumber(stops)} random stops`] as const,
    ),
  ]);
  private readonly own = element('option', { value: '', disabled: true, hidden: true });
  private readonly units = choice([
    ['', 'as stated'],
    ...UNITS.map((text) => [text, text] as const),
  ]);
  private readonly round = choice([
    ['', 'by format'],
    ...ROUNDINGS.map((how) => [how, how] as const),
  ]);
  private readonly speed = numberBox(undefined, '50');
  private readonly sides = element('div', { class: 'sides' });
  private readonly more: HTMLDetailsElement;
  private files: Files = {};

  /** `onChange` gets the work of gathering the input, which may fail with a message. */
  constructor(
    private readonly generate: (options: GenerateOptions) => Promise<string>,
    private readonly onChange: (gather: () => Promise<Input>) => void,
  ) {
    const { example, units, round, speed } = this;
    example.append(this.own);
    example.onchange = (): void => this.pickExample();
    for (const control of [units, round, speed])
      control.onchange = (): void => this.change(() => this.files);
    this.more = element(
      'details',
      {},
      element('summary', {}, 'More tables and units'),
      this.sides,
      fieldRow(field('Units', units), field('Rounding', round), field('Speed (km/h)', speed)),
    );
    const picker = filePicker('Choose files', true, (files) => this.take(files));
    const hint = element(
      'span',
      { class: 'note' },
      'or drop them anywhere: CSV, XLSX, JSON, Cordeau, VRPLIB, Solomon',
    );
    this.element = element(
      'fieldset',
      {},
      element('legend', {}, 'Problem'),
      element('div', { class: 'drop' }, picker, hint),
      field('Example or file', example),
      this.more,
    );
  }

  pickExample(): void {
    const { value } = this.example;
    this.change(async () => {
      if (value in this.texts) return { main: { name: value, content: this.texts[value] } };
      const options = GENERATED[Number(value)];
      const name = `random-${options.stops}.json`;
      return { main: { name, content: await this.generate(options) } };
    });
  }

  take(files: readonly File[]): void {
    this.change(async () => {
      const sorted = sortFiles(await Promise.all(files.map(contentOf)));
      if (!sorted.main) return { ...this.files, ...sorted };
      this.own.textContent = sorted.main.name;
      this.own.selected = true;
      // A mended file keeps the tables that went with it.
      return sorted.main.name === this.files.main?.name ? { ...this.files, ...sorted } : sorted;
    });
  }

  private change(next: () => Files | Promise<Files>): void {
    this.onChange(async () => {
      const files = await next();
      // Units that were set for one problem would silently misread another.
      if (files.main?.name !== this.files.main?.name)
        this.units.value = this.round.value = this.speed.value = '';
      this.files = files;
      fill(
        this.sides,
        SIDES.map((side) => this.sideRow(side)),
      );
      this.more.open ||= SIDES.some((side) => files[side]);
      return this.input();
    });
  }

  private sideRow(side: Side): HTMLElement {
    const given = this.files[side];
    const put = (file?: File): void =>
      this.change(async () => ({ ...this.files, [side]: file && (await contentOf(file)) }));
    const parts = given
      ? [button(`Remove ${side}`, () => put()), element('span', { class: 'note' }, given.name)]
      : filePicker(`Add ${side}`, false, ([file]) => put(file));
    return element('div', {}, parts);
  }

  private input(): Input {
    const [distance, time] = this.units.value.split(',');
    const speed = numberIn(this.speed);
    if (speed !== undefined && speed <= 0) throw new Error('Give a speed above 0, in km/h.');
    return {
      ...(this.files as Input),
      speed,
      round: (this.round.value || undefined) as Rounding | undefined,
      units: distance ? ({ distance, time } as Units) : undefined,
    };
  }
}
