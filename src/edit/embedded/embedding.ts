import type { Embedding, Range } from '../../syntax/script.js';

const SCRIPT_TAG = /<!--[^]*?-->|<script\b((?:"[^"]*"|'[^']*'|[^>])*)>([^]*?)<\/script\s*>/dgi;

/** The code inside a component, page or MDX document. Undefined for a file that is all code. */
export function embeddingOf(path: string, text: string): Embedding | undefined {
  if (!/\.(vue|svelte|astro|mdx|html?)$/.test(path)) return undefined;
  const isPage = /\.html?$/.test(path);
  const tags = [...text.matchAll(SCRIPT_TAG)].filter(
    ({ 1: attributes }) => attributes !== undefined && (!isPage || /type=["']?module/.test(attributes)),
  );
  const patterns = path.endsWith('.mdx') ? text.matchAll(/^()((?:import|export) (?:.+\r?\n?)+)/dgm) : tags;
  const front = path.endsWith('.astro') ? /^\s*(---)\r?\n([^]*?)^---/dm.exec(text) : null;
  const blocks = [...(front ? [front] : []), ...patterns].map((match): Range => {
    const [start, end] = match.indices![2]!;
    return { start, end };
  });
  let [code, template] = ['', ''];
  for (const { start, end } of [...blocks, { start: text.length, end: text.length }]) {
    template += text.slice(code.length, start) + blank(text.slice(start, end));
    code += blank(text.slice(code.length, start)) + text.slice(start, end);
  }
  const language = tags.map(({ 1: attributes }) => /lang=["']?(tsx?)/.exec(attributes!)?.[1]).find(Boolean);
  return {
    code,
    ending: `.${language ?? (front ? 'ts' : 'jsx')}`,
    blocks,
    expressions: [],
    isolated: isPage,
    hiddenUses(name) {
      const spelling = name.replaceAll('$', '\\$').replace(/\B[A-Z]/g, '-?$&');
      return isPage
        ? []
        : [...template.matchAll(new RegExp(`(?<!\\w)${spelling}(?!\\w)`, 'gi'))].map(({ index }) => index);
    },
  };
}

function blank(text: string): string {
  return text.replace(/[^\r\n]/g, ' ');
}
