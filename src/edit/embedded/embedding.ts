import { kebabCase } from '../../syntax/kebab-case.js';
import { findWord } from '../../syntax/find-word.js';
import { findSyntaxProblem, parseCode } from '../../syntax/parse.js';
import { declaredIn } from '../../syntax/scopes.js';
import type { Embedding, Range } from '../../syntax/script.js';
import { HTML, JSX, SVELTE, VUE } from './dialects.js';
import { type Markup, scanMarkup } from './markup.js';
import { blank, splitMdx } from './mdx.js';

interface Layout extends Omit<Markup, 'scripts'>, Pick<Embedding, 'blocks' | 'ending' | 'isolated'> {
  hasStores?: boolean;
}

let latest: { path: string; text: string; embedding: Embedding } | undefined;

/** The code inside a component, page or MDX document. Undefined for a file that is all code. */
export function embeddingOf(path: string, text: string): Embedding | undefined {
  const language = /\.(vue|svelte|astro|mdx|html?)$/.exec(path)?.[1];
  if (!language) return undefined;
  // Loading one file asks several times in a row.
  if (latest?.path !== path || latest.text !== text)
    latest = { path, text, embedding: embed(text, layOut(language, text)) };
  return latest.embedding;
}

function layOut(language: string, text: string): Layout {
  if (language === 'mdx') {
    const { blocks, prose } = splitMdx(text);
    return { ...scanMarkup(prose, JSX), blocks, ending: '.jsx', isolated: false };
  }
  const front = language === 'astro' ? /^\s*---[ \t]*\r?\n([^]*?)(?<=\n)---/d.exec(text)?.indices![1] : undefined;
  const rest = front ? blank(text.slice(0, front[1])) + text.slice(front[1]) : text;
  const markup = scanMarkup(rest, { vue: VUE, svelte: SVELTE, astro: JSX }[language] ?? HTML);
  const scripts = markup.scripts.filter(
    ({ attributes }) => !/(^|\s)type=(?!["']?(module|(text|application)\/(java|type)script))/.test(attributes),
  );
  if (language === 'astro') {
    return {
      ...markup,
      blocks: [...scripts, ...(front ? [{ start: front[0], end: front[1] }] : [])],
      ending: '.ts',
      isolated: true,
    };
  }
  if (language.startsWith('htm')) {
    const modules = scripts.filter(
      ({ attributes, start, end }) => /module/.test(attributes) || /\b(import|require)\(/.test(text.slice(start, end)),
    );
    return {
      blocks: modules,
      expressions: [],
      hidden: [],
      declarations: [],
      elements: new Map(),
      ending: '.js',
      isolated: true,
    };
  }
  const dialect = scripts.map(({ attributes }) => /\blang=["']?(tsx?)/.exec(attributes)?.[1]).find(Boolean);
  const isInstance = ({ attributes }: { attributes: string }): boolean =>
    language === 'vue' ? /\bsetup\b/.test(attributes) : !/\bmodule\b/.test(attributes);
  // Without `<script setup>`, a Vue template sees the component's members and not the script's names.
  const seesScript = (language !== 'vue' || scripts.some(isInstance)) && !/\sv-pre\b/.test(text);
  return {
    ...markup,
    ...(!seesScript && { expressions: [], hidden: [...markup.hidden, ...markup.expressions] }),
    blocks: scripts.toSorted((a, b) => Number(isInstance(a)) - Number(isInstance(b))),
    ending: `.${dialect ?? 'js'}`,
    isolated: false,
    hasStores: language === 'svelte',
  };
}

function embed(text: string, { blocks, ending, isolated, hasStores = false, ...template }: Layout): Embedding {
  const code = blank(text).split('');
  const isTaken = new Uint8Array(text.length);
  const put = (start: number, content: string): void => {
    for (let index = 0; index < content.length; index++) code[start + index] = content[index]!;
    isTaken.fill(1, start, start + content.length);
  };
  // The line break ends a last statement that has no semicolon, and a last line comment.
  for (const { start, end } of blocks) put(start, text.slice(start, end) + (text[end] === '<' ? '\n' : ''));
  const declared = template.declarations.join(' ');
  const shadowed = declared
    ? [...declaredIn(parseCode(`script${ending}`, code.join(''))).keys()].filter(
        (name) => findWord(declared, name).length > 0,
      )
    : [];
  // Each expression becomes a block, `{(…)}` or `{…}`, written over its own delimiters.
  const expressions = template.expressions.filter(({ start, end }) => {
    const source = text.slice(start, end);
    if (blocks.length === 0 || shadowed.some((name) => findWord(source, name).length > 0)) return false;
    const [open, close] = /^\s*(\{|function\b|class\b)/.test(source) ? ['{(', ')}'] : ['{', '}'];
    const [from, to] = [start - open.length, end + close.length];
    const hasRoom = from >= 0 && to <= text.length && !isTaken.subarray(from, to).includes(1);
    const canBePut = hasRoom && !findSyntaxProblem(`expression${ending}`, open + source + close);
    if (canBePut) put(from, open + source + close);
    return canBePut;
  });
  const hidden = [...template.hidden, ...template.expressions.filter((range) => !expressions.includes(range))];
  // Svelte's `$name` reads the store `name`, in the script as well.
  const stores = [...(hasStores ? code.join('') : '').matchAll(/(?<![\w$.])\$[\w$]+/g)].map(({ index, 0: word }) => ({
    start: index,
    end: index + word.length,
  }));
  const unread = template.expressions.length - expressions.length;
  return {
    code: code.join(''),
    ending,
    blocks,
    expressions,
    unread,
    hasStores,
    attributesAt: (offset) => template.elements.get(offset),
    isolated,
    hiddenUses: (name) => [
      ...findSpellings(text, hidden, name),
      ...stores.filter(({ start, end }) => text.slice(start + 1, end) === name).map(({ start }) => start),
    ],
  };
}

/** A template may write `myName` as `MyName` or `my-name`, and a store as `$myName`. */
function findSpellings(text: string, ranges: Range[], name: string): number[] {
  const kebab = kebabCase(name);
  const spellings = new Set([
    name,
    `$${name}`,
    name.charAt(0).toUpperCase() + name.slice(1),
    ...(kebab.includes('-') ? [kebab] : []),
  ]);
  return ranges
    .filter(({ start }) => !text.startsWith('</', start))
    .flatMap(({ start, end }) =>
      [...spellings].flatMap((spelling) => findWord(text.slice(start, end), spelling).map((offset) => start + offset)),
    );
}
