import type { NamedInput } from '@polydepot/formats';
import type { Role, Survey } from './protocol.ts';

export interface Arrival extends Survey {
  readonly input: NamedInput;
}

export interface Loaded extends Arrival {
  readonly isExample?: boolean;
  /** Without one it is at hand, but not read. */
  role?: Role;
  /** `guessed`: it was taken for the stops because there were none. `asked`: the user is to say. */
  doubt?: 'guessed' | 'asked';
}

const NOT_READ = {
  plan: 'is a plan or a report, which this page makes but does not open',
  configuration: 'is a configuration, which only the command reads; set the search under "Search"',
};

/** The files in the playground, and the part that each plays. No two play the same. */
export class LoadedFiles {
  list: Loaded[] = [];
  /** What the user must be told about the last change. */
  notices: string[] = [];

  get(role: Role): Loaded | undefined {
    return this.list.find((file) => file.role === role);
  }

  /** The user's own files stay at hand. */
  showExample(input: NamedInput): void {
    this.list = this.list.filter(({ isExample }) => !isExample);
    for (const file of this.list) file.role = file.doubt = undefined;
    this.list.unshift({ input, role: 'main', isExample: true });
  }

  remove(file: Loaded): void {
    this.list = this.list.filter((other) => other !== file);
  }

  /** The user's choice. The file that had the role is set aside. */
  assign(file: Loaded, role: Role | undefined): void {
    if (role === 'main') this.setAside(this.outdatedBy(file));
    const rival = role && this.get(role);
    if (rival) rival.role = undefined;
    file.role = role;
    file.doubt = undefined;
  }

  /** Replaces the file in that role, and any of the same name. */
  put(arrival: Arrival, role: Role | undefined): Loaded {
    const stays = (file: Loaded): boolean =>
      file.input.name !== arrival.input.name && (role === undefined || file.role !== role);
    const file = { ...arrival, role };
    this.list = [...this.list.filter(stays), file];
    return file;
  }

  /** Gives each file the role that its content shows. One in doubt displaces nothing. */
  add(arrivals: readonly Arrival[]): void {
    const inputs: Arrival[] = [];
    for (const arrival of arrivals) {
      const { kind, input } = arrival;
      if (kind !== 'plan' && kind !== 'configuration') inputs.push(arrival);
      else {
        this.notices.push(`${input.name} ${NOT_READ[kind]}. It is not used.`);
        if (!this.named(arrival)?.role) this.put(arrival, undefined);
      }
    }
    if (inputs.length === 0) return;
    this.list = this.list.filter(({ isExample }) => !isExample);
    const found = inputs.map((arrival) => this.roleOf(arrival));
    const lacksStops = !this.get('main') && !found.includes('main');
    const roles = found.map((role) => role ?? (lacksStops ? 'main' : undefined));
    const isAlone = (role?: Role): boolean => roles.indexOf(role) === roles.lastIndexOf(role);
    if (roles.includes('main') && isAlone('main')) {
      const main = inputs[roles.indexOf('main')];
      this.setAside(this.outdatedBy(main).filter(({ role }) => !roles.includes(role)));
      // What was taken for the stops may have been the depots, or the places of these orders.
      const earlier = this.get('main');
      const lacks = (role: Role): boolean => !this.get(role) && !roles.includes(role);
      const mayBeDepots = earlier?.doubt && lacks('depots') && !main.brings?.length;
      const mayBePlaces = earlier?.isPlaced && main.isPlaced === false && lacks('places');
      if (mayBeDepots || mayBePlaces) Object.assign(earlier, { role: undefined, doubt: 'asked' });
    }
    for (const [index, arrival] of inputs.entries()) {
      const file = this.put(arrival, isAlone(roles[index]) ? roles[index] : undefined);
      if (!file.role) file.doubt = 'asked';
      else if (!found[index]) file.doubt = 'guessed';
    }
  }

  private named({ input: { name } }: Arrival): Loaded | undefined {
    return this.list.find(({ input }) => input.name === name);
  }

  /** A mended file keeps its role, unless it has become a whole problem or another kind of table. */
  private roleOf(arrival: Arrival): Role | undefined {
    const earlier = this.named(arrival);
    const kind = arrival.kind as Role | undefined;
    // Beside orders without coordinates, a table that has them may be their places.
    const mayBePlaces = kind === 'main' && arrival.isPlaced && !arrival.brings?.length;
    if (!earlier && mayBePlaces && this.get('main')?.isPlaced === false) return undefined;
    const hasChanged = earlier?.kind !== undefined && earlier.kind !== kind;
    return hasChanged || arrival.brings?.length ? (kind ?? earlier?.role) : (earlier?.role ?? kind);
  }

  /** Depots and vehicles outlast a day's stops, unless those bring their own. A matrix does not. */
  private outdatedBy({ input, brings = [] }: Arrival): Loaded[] {
    const earlier = this.get('main');
    const isOtherDay = earlier !== undefined && earlier.input.name !== input.name;
    const roles: readonly Role[] = isOtherDay ? [...brings, 'matrix'] : brings;
    return roles
      .flatMap((role) => this.get(role) ?? [])
      .filter((file) => file.input.name !== input.name);
  }

  private setAside(files: readonly Loaded[]): void {
    for (const file of files) {
      const reason =
        file.role === 'matrix'
          ? 'it came with other stops'
          : `the stops come with their own ${file.role}`;
      this.notices.push(
        `No longer used, since ${reason}: ${file.input.name}. To use it again, choose its role in the list of files.`,
      );
      file.role = undefined;
    }
  }
}
