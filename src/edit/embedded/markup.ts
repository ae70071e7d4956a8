import type { Range } from '../../syntax/script.js';

/** What a scan of a component's text finds. */
export interface Markup {
  scripts: (Range & { attributes: string })[];
  /** Expressions of the template. Each has a delimiter on both sides. */
  expressions: Range[];
  /** Text that may use a name of the script's, but is no plain expression: tags, directives, loops. */
  hidden: Range[];
  /** By the offset of their tag name, the elements that spread no attributes. */
  elements: Map<number, { name: Range; hasValue: boolean }[]>;
  /** Text that declares names of the template's own. */
  declarations: string[];
}

export interface Dialect {
  /** Handles one attribute. `value` lies inside its quotes or braces. */
  attribute(markup: Markup, text: string, attribute: { name: Range; value?: Range; isBraced: boolean }): void;
  /** Handles what starts with `{` in running text, and gives the offset after it. */
  brace(markup: Markup, text: string, offset: number): number;
  /** Whether `{…}` holds code inside a tag too. */
  hasBracedAttributes: boolean;
}

const RAW_ELEMENT = /<(script|style)\b((?:"[^"]*"|'[^']*'|[^>"'])*?)(?:\/>|>([^]*?)<\/\1\s*>)/diy;
const CODE_TOKEN = /[{}]|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`(?:\\.|[^`\\])*`|\/\*[^]*?\*\//g;

/** The offset of the `}` that closes the `{` at `offset`, or the text's end. */
export function closingBrace(text: string, offset: number): number {
  let depth = 0;
  CODE_TOKEN.lastIndex = offset;
  for (let token = CODE_TOKEN.exec(text); token; token = CODE_TOKEN.exec(text)) {
    if (token[0] === '{') depth++;
    else if (token[0] === '}' && --depth === 0) return token.index;
  }
  return text.length;
}

/** Scans HTML-like text. It does not build a tree, so it takes whatever the framework's own parser takes. */
export function scanMarkup(text: string, dialect: Dialect): Markup {
  const markup: Markup = { scripts: [], expressions: [], hidden: [], declarations: [], elements: new Map() };
  const next = /<!--|<\/?[a-z]|\{/gi;
  for (let found = next.exec(text); found; found = next.exec(text)) {
    const { index } = found;
    if (found[0] === '{') next.lastIndex = dialect.brace(markup, text, index);
    else if (found[0] === '<!--') next.lastIndex = text.indexOf('-->', index) + 1 || text.length;
    else next.lastIndex = scanRawElement(markup, text, index) ?? scanTag(markup, text, index, dialect);
  }
  return markup;
}

function scanRawElement(markup: Markup, text: string, offset: number): number | undefined {
  RAW_ELEMENT.lastIndex = offset;
  const element = /^<s(cript|tyle)[\s>]/i.test(text.slice(offset, offset + 8)) ? RAW_ELEMENT.exec(text) : null;
  if (!element) return undefined;
  const [start, end] = element.indices![3] ?? [];
  if (start === undefined || end === undefined) return RAW_ELEMENT.lastIndex;
  if (element[1]!.toLowerCase() === 'script')
    markup.scripts.push({ start, end, attributes: element[2]!.toLowerCase() });
  markup.hidden.push({ start: offset + 7, end: start });
  for (const { index, 0: bound } of element[1] === 'style' ? element[3]!.matchAll(/v-bind\(.*?\)/g) : []) {
    markup.hidden.push({ start: start + index, end: start + index + bound.length });
  }
  return RAW_ELEMENT.lastIndex;
}

function scanTag(markup: Markup, text: string, offset: number, dialect: Dialect): number {
  let at = offset;
  const take = (pattern: RegExp): Range => {
    pattern.lastIndex = at;
    return { start: at, end: (at += pattern.exec(text)?.[0].length ?? 0) };
  };
  const takeBraces = (): Range => ({ start: at + 1, end: (at = closingBrace(text, at) + 1) - 1 });
  const takeQuoted = (): Range => {
    const [quote, start] = [text[at], ++at];
    while (at < text.length && text[at] !== quote)
      at = dialect.hasBracedAttributes && text[at] === '{' ? closingBrace(text, at) + 1 : at + 1;
    return { start, end: at++ };
  };
  const tag = take(/<\/?[^\s/>]*/y);
  markup.hidden.push(tag);
  if (!text.slice(tag.start, tag.end).includes('.')) markup.elements.set(offset + 1, []);
  for (take(/[\s/]*/y); at < text.length && text[at] !== '>'; take(/[\s/]*/y)) {
    if (text[at] === '{' && dialect.hasBracedAttributes) {
      // In `{name}` the variable's name is also the attribute's.
      markup.hidden.push(takeBraces());
      markup.elements.delete(offset + 1);
      continue;
    }
    const name = take(/[^][^\s=/>]*/y);
    const hasValue = take(/\s*=\s*/y).end > name.end;
    const isBraced = hasValue && text[at] === '{' && dialect.hasBracedAttributes;
    const value = !hasValue
      ? undefined
      : isBraced
        ? takeBraces()
        : /["']/.test(text[at] ?? '')
          ? takeQuoted()
          : take(/[^\s>]*/y);
    markup.hidden.push(name);
    markup.elements.get(offset + 1)?.push({ name, hasValue });
    if (text.slice(name.start, name.end) === 'v-bind') markup.elements.delete(offset + 1);
    dialect.attribute(markup, text, { name, value, isBraced });
  }
  return at;
}
