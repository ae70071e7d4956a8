import { remember } from '../../collections.js';
import type { Api } from './api.js';
import type { Item } from './item.js';
import type { Apis } from './pair.js';

/** An export of the new version that may be one that an entry point has lost. */
export interface Home {
  subpath: string;
  name: string;
  item: Item;
}

const indexes = new WeakMap<Api, Map<string, string[]>>();

function entryPointsWith(api: Api, name: string): string[] {
  const index = remember(indexes, api, () => {
    const byName = new Map<string, string[]>();
    for (const [subpath, module] of api.everything)
      for (const own of module.names) remember(byName, own, () => []).push(subpath);
    return byName;
  });
  return index.get(name) ?? [];
}

/** The name that something has in its own declaration, which for a default export is the only one. */
export function declaredName({ target }: Item): string | undefined {
  const name = (target?.declarations?.[0] as { name?: { text?: string } } | undefined)?.name?.text;
  return name && /^[a-z$][\w$]*$/i.test(name) ? name : undefined;
}

/**
 * The entry points of the new version that have an export which `subpath` has lost, shortest first. One that had
 * something of that name with another type all along does not count.
 */
export function homesOf(apis: Apis, subpath: string, name: string, old: Item): Home[] {
  const wanted = name === 'default' ? declaredName(old) : name;
  const place = (item: Item | undefined): string | undefined => {
    const node = item?.target?.declarations?.[0];
    return node && `${node.getSourceFile().fileName}:${node.pos}`;
  };
  const typeOf = ({ checker, types }: Item): string => types.map((type) => checker.typeToString(type)).join();
  const candidates = entryPointsWith(apis.next, wanted ?? '').filter((other) => other !== subpath);
  const known = candidates.filter((other) => apis.old.entryPoints.includes(other));
  apis.old.load(known);
  return candidates
    .filter((other) => {
      const namesake = known.includes(other) ? apis.old.module(other)?.child(wanted!) : undefined;
      return !namesake || place(namesake) === place(old) || (old.isValue && typeOf(namesake) === typeOf(old));
    })
    .sort((a, b) => a.length - b.length)
    .map((other) => ({ subpath: other, name: wanted!, item: apis.next.everything.get(other)!.child(wanted!)! }));
}
