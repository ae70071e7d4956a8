import type { Range } from '../../syntax/script.js';
import { type Dialect, type Markup, closingBrace } from './markup.js';

const textOf = (text: string, range: Range | undefined): string => (range ? text.slice(range.start, range.end) : '');

/** A page has no template, so only its scripts count. */
export const HTML: Dialect = {
  hasBracedAttributes: false,
  attribute: () => undefined,
  brace: (_, __, offset) => offset + 1,
};

export const VUE: Dialect = {
  hasBracedAttributes: false,
  attribute(markup, text, { name, value }) {
    const attribute = textOf(text, name);
    if (!value) return;
    if (/^(v-for$|v-slot|#|slot-scope$)/.test(attribute))
      markup.declarations.push(textOf(text, value).split(/\s(?:in|of)\s/)[0]!);
    if (/^(v-for$|v-slot|#|ref$|is$)/.test(attribute) || !/["']/.test(text[value.end] ?? '')) markup.hidden.push(value);
    else if (/^(v-|[:@.])/.test(attribute)) markup.expressions.push(value);
    // Pug is not read, so any word in it may be a use.
    if (attribute === 'lang' && /pug/.test(textOf(text, value)))
      markup.hidden.push({ start: value.end, end: text.lastIndexOf('</template>') });
  },
  brace(markup, text, offset) {
    const end = text[offset + 1] === '{' ? text.indexOf('}}', offset) : -1;
    if (end >= 0) markup.expressions.push({ start: offset + 2, end });
    return end < 0 ? offset + 1 : end + 2;
  },
};

/** Astro and MDX, where `{…}` is an expression. */
export const JSX: Dialect = {
  hasBracedAttributes: true,
  attribute(markup, text, { value, isBraced }) {
    if (isBraced) markup.expressions.push(value!);
    else if (/[{`]/.test(textOf(text, value))) markup.hidden.push(value!);
  },
  brace(markup, text, offset) {
    const end = closingBrace(text, offset);
    markup.expressions.push({ start: offset + 1, end });
    return end + 1;
  },
};

export const SVELTE: Dialect = {
  hasBracedAttributes: true,
  attribute(markup, text, attribute) {
    const name = textOf(text, attribute.name);
    if (!name.startsWith('let:')) return JSX.attribute(markup, text, attribute);
    markup.declarations.push(`${name} ${textOf(text, attribute.value)}`);
    if (attribute.value) markup.hidden.push(attribute.value);
  },
  brace(markup, text, offset) {
    const end = closingBrace(text, offset);
    scanSvelteTag(markup, text.slice(offset + 1, end), { start: offset + 1, end });
    return end + 1;
  },
};

function scanSvelteTag(markup: Markup, content: string, { start, end }: Range): void {
  const keyword = /^(#if|:else if|#key|@html|@render)\s+/.exec(content)?.[0];
  if (keyword || !/^[#:@]|^\/\w+$/.test(content))
    return void markup.expressions.push({ start: start + (keyword?.length ?? 0), end });
  markup.hidden.push({ start, end });
  const declared = /\s(?:as|then|catch)\s([^]*)|^(?::then|:catch|#snippet)\s([^]*)|^@const\s([^=]*)/.exec(content);
  if (declared) markup.declarations.push(declared.slice(1).join(' '));
}
