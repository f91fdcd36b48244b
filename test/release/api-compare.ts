// Finds what an API report has lost since an earlier one. It reads the text and not the meaning, so
// a type that is only spelt differently counts as lost.
import ts from 'typescript';

const printer = ts.createPrinter({ removeComments: true });
const textOf = (node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());
const has = (node, kind) => node.modifiers?.some((modifier) => modifier.kind === kind) ?? false;
const bare = (type) => (ts.isParenthesizedTypeNode(type) ? bare(type.type) : type);
const optional = (parameter) => Boolean(parameter.questionToken ?? parameter.dotDotDotToken);

function alternatives(type) {
  return ts.isUnionTypeNode(bare(type)) ? bare(type).types.flatMap(alternatives) : [bare(type)];
}

function childrenOf(node) {
  const children = [];
  ts.forEachChild(node, (child) => void children.push(child));
  return children;
}

/** Each old item is kept in its place, and any new ones after them can be left out. */
function keepsList(old = [], now = [], keepsItem, canOmit) {
  return (
    old.every((item, at) => at < now.length && keepsItem(item, now[at])) &&
    now.slice(old.length).every(canOmit)
  );
}

function keepsTypeParameters(old, now) {
  const keepsItem = (one, other) =>
    (!other.constraint || keeps(one.constraint, other.constraint)) &&
    (!one.default || keeps(one.default, other.default));
  return keepsList(old.typeParameters, now.typeParameters, keepsItem, (added) => added.default);
}

function keepsSignature(old, now) {
  const keepsItem = (one, other) => keeps(one.type, other.type) && optional(one) <= optional(other);
  return (
    keepsTypeParameters(old, now) &&
    keepsList(old.parameters, now.parameters, keepsItem, optional) &&
    // Nobody can have used a result of `void`.
    (old.type?.kind === ts.SyntaxKind.VoidKeyword || keeps(old.type, now.type))
  );
}

function keeps(old, now) {
  if (!old || !now) return old === now;
  return alternatives(old).every((one) => alternatives(now).some((other) => keepsOne(one, other)));
}

function keepsOne(old, now) {
  if (old.kind !== now.kind) return false;
  if (ts.isFunctionLike(old)) return keepsSignature(old, now);
  if (ts.isTypeLiteralNode(old)) return lostMembers(old.members, now.members).length === 0;
  if (ts.isTypeOperatorNode(old) && old.operator !== now.operator) return false;
  const [before, after] = [childrenOf(old), childrenOf(now)];
  if (before.length === 0) return textOf(old) === textOf(now);
  // A tuple of literals, such as the kinds of strategy, is a list of names that may grow.
  return keepsList(
    before,
    after,
    keeps,
    () => ts.isTupleTypeNode(old) && after.every(ts.isLiteralTypeNode),
  );
}

/** A property is a getter and perhaps a setter, so that either form can replace the other. */
function usesOf(member) {
  if (has(member, ts.SyntaxKind.PrivateKeyword) || has(member, ts.SyntaxKind.ProtectedKeyword))
    return [];
  const own = member.name ? textOf(member.name) : ts.SyntaxKind[member.kind].toLowerCase();
  const name = has(member, ts.SyntaxKind.StaticKeyword) ? `static ${own}` : own;
  const use = (label, node) => ({ label, node, optional: Boolean(member.questionToken) });
  const written = `${name} (assignment)`;
  if (ts.isGetAccessor(member)) return [use(name, member.type)];
  if (ts.isSetAccessor(member)) return [use(written, member.parameters[0].type)];
  if (ts.isFunctionLike(member)) return [use(name, member)];
  const type = member.type ?? member.initializer;
  const fixed = has(member, ts.SyntaxKind.ReadonlyKeyword);
  return fixed ? [use(name, type)] : [use(name, type), use(written, type)];
}

function lostMembers(old, now) {
  const after = now.flatMap(usesOf);
  const isKept = ({ label, node, optional }) =>
    after.some((use) => use.label === label && use.optional === optional && keeps(node, use.node));
  return old
    .flatMap(usesOf)
    .filter((use) => !isKept(use))
    .map(({ label }) => label);
}

const basesOf = (node) => node.heritageClauses?.flatMap(({ types }) => types) ?? [];

/** With the inherited ones, since a member may move to a base. */
function membersOf(node, all) {
  const bases = basesOf(node).flatMap((base) => all.get(textOf(base.expression)) ?? []);
  const inherited = bases
    .filter((base) => base.kind === node.kind)
    .flatMap((base) => membersOf(base, all));
  const names = node.members.map(({ name }) => name?.text);
  return [...node.members, ...inherited.filter(({ name }) => !names.includes(name?.text))];
}

function lossesOf(name, old, now, all) {
  if (old.kind !== now.kind) return [name];
  if (ts.isFunctionDeclaration(old)) return keepsSignature(old, now) ? [] : [name];
  if (!keepsTypeParameters(old, now)) return [name];
  if (!old.members)
    return keeps(old.type ?? old.initializer, now.type ?? now.initializer) ? [] : [name];
  const { AbstractKeyword } = ts.SyntaxKind;
  if (has(now, AbstractKeyword) && !has(old, AbstractKeyword)) return [name];
  const bases = basesOf(old).filter((base) => !basesOf(now).some((other) => keeps(base, other)));
  return [
    ...bases.map((base) => `${name} as ${textOf(base)}`),
    ...lostMembers(old.members, membersOf(now, all)).map((member) => `${name}.${member}`),
  ];
}

/** By name. `declare global` is left out: it is reflect-metadata's, not ours. */
function declarationsOf(report: string) {
  const code = /^```ts\n(.*?)^```/ms.exec(report)?.[1] ?? '';
  const nodes = ts
    .createSourceFile('report.d.ts', code, ts.ScriptTarget.Latest, true)
    .statements.filter((node) => !ts.isModuleDeclaration(node))
    .flatMap((node) => (ts.isVariableStatement(node) ? node.declarationList.declarations : [node]));
  const all = new Map();
  for (const node of nodes) all.set(node.name.text, [...(all.get(node.name.text) ?? []), node]);
  return all;
}

/** Commands, flags, subpaths and exports, each with the heading that it is under. */
function linesOf(report: string) {
  let heading = '';
  return report
    .replace(/^```ts\n.*?^```/ms, '')
    .split('\n')
    .flatMap((line) => {
      const command = /^polydepot \w+/.exec(line)?.[0];
      const subpath = /^### (.*)/.exec(line)?.[1];
      heading = command ?? subpath ?? heading;
      // Arguments that can be left out are additions.
      // No one types an argument's name, and one that may be repeated may be given once.
      const usage = line.replace(/ \[.*?\]/g, '').replace(/<\w+/g, '<argument');
      if (command) return [...new Set([usage, usage.replace('...>', '>')])];
      if (subpath) return [subpath];
      const item = /^(?: {2}(?=--)|- )(.*)/.exec(line)?.[1];
      return item ? [`${heading}: ${item}`] : [];
    });
}

/** What `old` has that `now` lacks or has narrowed. */
export function lostSince(old: string, now: string): string[] {
  const lines = new Set(linesOf(now));
  const all = declarationsOf(now);
  const declarations = [...declarationsOf(old)].flatMap(([name, nodes]) =>
    nodes.flatMap((node) => {
      // Of overloads, one that still fits is enough.
      const losses = (all.get(name) ?? []).map((other) => lossesOf(name, node, other, all));
      return losses.sort((one, other) => one.length - other.length)[0] ?? [name];
    }),
  );
  return [...linesOf(old).filter((line) => !lines.has(line)), ...declarations];
}
