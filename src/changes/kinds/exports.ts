import { isManualMock, namesModuleAt, styleImportsOf } from '../../usages/text-filter.js';
import type { ChangeOf } from '../change.js';
import type { Kind } from '../kind.js';
import { BOOLEAN, ref } from '../schema.js';

export const renameExport: Kind<ChangeOf<'renameExport'>> = {
  fields: { from: ref('name'), to: ref('name'), keepsMembers: BOOLEAN },
  required: ['from', 'to'],
  paths: ({ from }) => [from],
  forms: ({ from, to }) => ({ old: [{ steps: [from] }], next: [{ steps: [to] }] }),
  frees: ({ from }) => [from],
  unbinds: ({ from }) => [from],
  load: () => import('../rename-export.js'),
};

export const moveExport: Kind<ChangeOf<'moveExport'>> = {
  fields: { name: ref('name'), to: ref('module'), as: ref('name') },
  required: ['name', 'to'],
  paths: ({ name }) => [name],
  forms: ({ name, to, as = name }) => ({ old: [{ steps: [name] }], next: [{ module: to, steps: [as] }] }),
  load: () => import('../move-export.js'),
};

export const renameModule: Kind<ChangeOf<'renameModule'>> = {
  fields: { from: ref('module'), to: ref('module') },
  required: ['from', 'to'],
  concerns: (change, specifier) => {
    const from = specifier(change.from);
    return (path, text) =>
      isManualMock(path, from) ||
      (/\.([cm]?[jt]sx?|vue|svelte|astro|mdx|html)$|(^|\/)[^.]*$/.test(path) &&
        namesModuleAt(text(), from).length > 0) ||
      (/\.(s[ac]ss|css|less|vue|svelte|astro)$/.test(path) && styleImportsOf(text(), from).length > 0);
  },
  forms: ({ from, to }) => ({ old: [{ module: from, steps: [] }], next: [{ module: to, steps: [] }] }),
  unbinds: () => [],
  load: () => import('../rename-module.js'),
};
