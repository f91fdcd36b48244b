import { Parser } from 'saxen';

export type Attributes = Record<string, string | undefined>;

/** Names come without their prefixes. */
export interface XmlListener {
  open(name: string, attributes: Attributes, isEmpty: boolean): void;
  close?(name: string): void;
  text?(text: string): void;
}

function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

export function parseXml(xml: string, listener: XmlListener): void {
  new Parser()
    .on('openTag', (name, read, decode, isEmpty) => {
      const attributes = read();
      for (const key in attributes) attributes[localName(key)] = decode(attributes[key]);
      listener.open(localName(name), attributes, isEmpty);
    })
    .on('closeTag', (name) => listener.close?.(localName(name)))
    .on('text', (text, decode) => listener.text?.(decode(text)))
    .parse(xml);
}

/** The same document, with its CDATA sections as ordinary text. */
export function withoutCdata(xml: string): string {
  return xml.replace(/<!\[CDATA\[(.*?)(?:\]\]>|$)/gs, (_, text: string) =>
    text.replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`),
  );
}

export function isSet(value: string | undefined): boolean {
  return value === '1' || value === 'true';
}
