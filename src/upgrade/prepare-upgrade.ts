import { makePlan } from '../plan/make-plan.js';
import { type Prepared, prepare } from '../run/prepare.js';
import type { Request } from '../run/request.js';
import type { FileSource } from '../tree/file-source.js';
import type { Bump } from './plan-bumps.js';
import { nameAfter } from './write-bumps.js';

/** The plan for a project that has just been bumped. Each workspace's start is known, with or without git. */
export function prepareUpgrade(source: FileSource, request: Request, bumps: Bump[]): Prepared {
  const prepared = prepare(source, request);
  const { repository, ledger } = prepared;
  const sites = prepared.sites.map((site) => {
    const bump = bumps.find((one) => one.dependency.workspace === site.workspace && nameAfter(one) === site.name);
    const start = bump?.current && { version: bump.current.version, source: 'before the bump' };
    return start ? { ...site, startInHistory: () => start } : site;
  });
  const entries = [...new Set(prepared.plan.map(({ entry }) => entry))];
  const named = sites.filter(({ name }) => request.packages.includes(name)).map((site) => site.package);
  const selection = { ...request, trusted: [...request.packages, ...named, ...repository.config.trust] };
  return { ...prepared, sites, plan: makePlan({ entries, sites, ledger, selection }) };
}
