import { mentionsModule } from '../../usages/text-filter.js';
import { parseRange } from '../../workspace/versions.js';
import type { ChangeOf } from '../change.js';
import type { Kind } from '../kind.js';
import { list, map, ref } from '../schema.js';

export const dependency: Kind<ChangeOf<'dependency'>> = {
  fields: {
    add: map('an object that maps packages to ranges', ref('text'), ref('package')),
    remove: list('a list of package names', ref('package')),
  },
  required: [],
  check({ add, remove }) {
    if (!add && !remove) return { path: [], message: 'it needs "add" or "remove".' };
    const bad = Object.entries(add ?? {}).find(([, range]) => !parseRange(range));
    return bad && { path: ['add', bad[0]], message: `"${bad[1]}" is not a version range.` };
  },
  concerns:
    ({ add = {}, remove = [] }) =>
    (path, text) =>
      /\.([cm]?[jt]sx?|vue|svelte|astro|mdx|html|json|s?css)$/.test(path) &&
      [...Object.keys(add), ...remove].some((name) => mentionsModule(text(), name)),
  unbinds: () => [],
  load: () => import('../dependency.js'),
};
