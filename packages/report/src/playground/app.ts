import { button, type Child, element, heading } from '../kit/dom.ts';
import { download } from '../kit/download.ts';
import { CONFIG_FILE } from '../plan/recipe.ts';
import { printSheets } from '../view/sheets.ts';
import { acceptDrops } from './files.ts';
import { ProblemForm } from './problem-form.ts';
import type { Download, Frame, Input } from './protocol.ts';
import { Remote } from './remote.ts';
import { SearchForm } from './search-form.ts';
import { Stage } from './stage.ts';

type Phase = 'reading' | 'refused' | 'ready' | 'solving';

const LEAD =
  'Plan routes from several depots. It all runs in this page: your files stay on your machine.';

export class App {
  private readonly remote = new Remote((frame) => this.showFrame(frame));
  private readonly stage = new Stage();
  private readonly search = new SearchForm();
  private readonly problem = new ProblemForm(
    (options) => this.remote.call('generate', options),
    (gather) => this.read(gather),
  );
  private readonly run = element('button', { class: 'primary' }, 'Solve');
  private readonly bar = element('progress', { 'aria-label': 'Search' });
  private readonly status = element('p', { class: 'note', role: 'status' });
  private readonly alert = element('p', { class: 'warning', role: 'alert', hidden: true });
  private readonly downloads = element(
    'fieldset',
    { class: 'downloads' },
    element('legend', {}, 'Download'),
    button('Plan (JSON)', () => this.save('json', 'plan')),
    button('Routes (CSV)', () => this.save('csv', 'routes')),
    button('Report (HTML)', () => this.save('html', 'report')),
    button('Configuration', () => download(CONFIG_FILE, this.stage.model!.report.config)),
  );
  private phase: Phase = 'reading';
  /** Readings take turns, so that the last file given is the one that is shown and solved. */
  private queue = Promise.resolve();
  private waiting = 0;

  /** Returns the page. */
  start(): Child {
    const { problem, search, stage } = this;
    const controls = element('div', { class: 'run' }, this.run, this.bar, this.status);
    const parts = [problem.element, search.element, controls, this.downloads];
    const form = element('form', { novalidate: true, autocomplete: 'off' }, parts);
    form.onsubmit = (event): void => {
      event.preventDefault();
      if (this.phase === 'ready') void this.solve();
      else if (this.phase === 'solving') void this.remote.call('stop');
    };
    acceptDrops((files) => {
      if (this.phase !== 'solving') problem.take(files);
      else this.status.textContent = 'Stop the search before you give another file.';
    });
    printSheets(() => stage.model);
    this.queue = this.attempt(async () => search.offer(await this.remote.call('operators')));
    problem.pickExample();
    const view = element('div', {}, this.alert, stage.element);
    const bench = element('div', { class: 'bench' }, form, view);
    return [heading('polydepot playground', LEAD), bench, stage.sections];
  }

  private read(gather: () => Promise<Input>): void {
    this.waiting++;
    this.enter('reading', 'Reading…');
    this.queue = this.queue.then(async () => {
      let isRead = false;
      await this.attempt(async () => {
        const input = await gather();
        this.stage.showProblem(input.main.name, await this.remote.call('read', input));
        isRead = true;
      });
      if (!isRead) this.stage.clear();
      if (--this.waiting > 0) return;
      if (isRead) this.enter('ready', 'Ready.');
      else this.enter('refused', 'The problem could not be read.');
    });
  }

  private async solve(): Promise<void> {
    let outcome = 'The search did not run.';
    await this.attempt(async () => {
      const settings = this.search.settings();
      this.stage.reset();
      this.enter('solving', 'Searching…');
      const report = await this.remote.call('solve', settings);
      if (!report) return void (outcome = 'Stopped before there was a plan.');
      this.stage.showPlan(report);
      const ending = report.run.stopped === 'aborted' ? 'Stopped' : 'Finished';
      outcome = `${ending} after ${report.run.seconds.toFixed(1)} s with a ${report.plan.status} plan.`;
    });
    this.enter('ready', outcome);
  }

  private showFrame(frame: Frame): void {
    this.stage.showFrame(frame);
    if (frame.fraction !== undefined) this.bar.value = frame.fraction;
  }

  private save(format: Download, noun: string): void {
    const stem = this.stage.model!.report.name.replace(/\.[^.]*$/, '');
    void this.attempt(async () =>
      download(`${stem}-${noun}.${format}`, await this.remote.call('write', format)),
    );
  }

  private async attempt(work: () => Promise<void>): Promise<void> {
    this.alert.hidden = true;
    try {
      await work();
    } catch (error) {
      this.alert.textContent = (error as Error).message;
      this.alert.hidden = false;
      this.alert.scrollIntoView({ block: 'nearest' });
    }
  }

  private enter(phase: Phase, status: string): void {
    const solving = phase === 'solving';
    this.phase = phase;
    this.status.textContent = status;
    this.run.textContent = solving ? 'Stop' : 'Solve';
    this.run.disabled = !solving && phase !== 'ready';
    // The focus would be lost with the box in which Enter was pressed.
    if (solving) this.run.focus();
    this.problem.element.disabled = this.search.element.disabled = solving;
    this.downloads.disabled = phase !== 'ready' || !this.stage.model;
    this.bar.hidden = !solving;
    this.bar.removeAttribute('value');
  }
}
