import type { Code } from 'depmigrate';
import { isAtLeast } from '../../common/versions.js';
import type { Options } from './options.js';

/** What became of one of faker's methods. */
export interface Rule {
  /** The path from an instance: `datatype.uuid`, or `fake`. `person` and `location` stand for their old names too. */
  from: string;
  to?: string;
  /** What to do by hand. A rule that has nothing else only reports; any other says this when it cannot rewrite. */
  advice?: string;
  /** A finding that goes with the rewrite. */
  note?: string;
  /** The option that each old positional parameter is now. `...` is a trailing object of options. */
  positional?: string[];
  /** The old method took no object as its first argument. */
  isNeverObject?: boolean;
  /** The option that the new method also takes as its only argument. */
  lone?: string;
  renamed?: Record<string, string>;
  /** Old defaults that the new method no longer has. */
  pinned?: Record<string, string | number | boolean>;
  /** Limits the rule to some calls. A method that is not called is then left alone. */
  when?(options: Options): boolean;
  /** Further changes to the options. False leaves the call to a person. */
  adjust?(options: Options): boolean;
  /** What replaces the whole call. Undefined leaves it to a person. */
  expression?(options: Options, faker: Code): Code | undefined;
  /** The release that deprecates it, where that is later than the entry that lists it as optional. */
  since?: string;
}

export function changesArguments({ positional, renamed, pinned, adjust, expression, when }: Rule): boolean {
  return [positional, renamed, pinned, adjust, expression, when].some(Boolean);
}

export function onlyReports(rule: Rule): boolean {
  return !rule.to && !changesArguments({ ...rule, when: undefined });
}

/** The rules whose methods the target has deprecated already. */
export function deprecatedAt(target: string, rules: Rule[]): Rule[] {
  return rules.filter(({ since }) => !since || isAtLeast(target, since));
}
