// As much as is used of the libraries that have no types.
declare module 'saxen' {
  type Decode = (text: string) => string;
  interface Events {
    openTag(
      name: string,
      read: () => Record<string, string>,
      decode: Decode,
      isEmpty: boolean,
    ): void;
    closeTag(name: string): void;
    text(text: string, decode: Decode): void;
  }
  export class Parser {
    on<Name extends keyof Events>(name: Name, listener: Events[Name]): this;
    parse(xml: string): void;
  }
}
