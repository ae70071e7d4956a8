import type * as Postcss from 'postcss';
import { ExpectedError, messageOf } from '../errors.js';
import { loadDependency } from '../installation.js';
import type { Tree } from '../tree/tree.js';
import { keepLineEnds } from './line-ends.js';

const STYLE_TAG = /(<!--[^]*?-->|<script\b[^]*?<\/script>)|(<style\b[^>]*>)([^]*?)(?=<\/style>)/gi;

/**
 * Lets `change` edit a CSS or SCSS file as a PostCSS tree, which keeps comments and layout. In a component or a page it
 * is called for each `<style>` block of those languages.
 */
export function editCss(tree: Tree, path: string, change: (root: Postcss.Root) => void): void {
  const text = tree.read(path, 'utf8');
  if (text === null) throw new ExpectedError(`${path} does not exist.`, 'Check with tree.exists first.');
  const edit = (css: string, isScss: boolean): string => {
    const syntax = loadDependency<Required<Postcss.Syntax<Postcss.Root>>>(isScss ? 'postcss-scss' : 'postcss');
    let root: Postcss.Root;
    try {
      root = syntax.parse(css, { from: undefined, map: { prev: false } });
    } catch (error) {
      throw new ExpectedError(
        `${path} does not parse: ${messageOf(error).replace('<css input>:', 'line ')}`,
        'Correct it and run again.',
      );
    }
    const before = root.toString(syntax);
    change(root);
    const after = root.toString(syntax);
    return after === before ? css : keepLineEnds(css, after);
  };
  const edited = /\.(vue|svelte|astro|html?)$/.test(path)
    ? text.replace(STYLE_TAG, (all, other?: string, tag = '', css = '') =>
        other || /lang=["']?(?!["']|s?css|postcss)/.test(tag) ? all : tag + edit(css, tag.includes('scss')),
      )
    : edit(text, path.endsWith('.scss'));
  if (edited !== text) tree.write(path, edited);
}
