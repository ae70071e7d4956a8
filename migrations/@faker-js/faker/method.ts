import type { Code, KeyRule, MigrationContext, RewriteRule } from 'depmigrate';
import type { Arguments } from './read-arguments.js';

/** What became of methods, by their paths from an instance. `date.{past,soon}` stands for two. */
export type Methods = Record<string, Method>;

/** A constant, or a list of code. */
export type Default = string | number | boolean | Code[];

export interface Method {
  to?: string;
  /** What to do by hand, as the rest of a sentence that starts with the method. With no edit to make, each use gets it. */
  advice?: string;
  /** A finding that goes with the edit. */
  note?: string;
  /** The release that deprecates it, where that is later than the first entry that lists it. */
  since?: string;
  /** The option that each old parameter is now. `...` is a trailing object of options, and any others are dropped. */
  positional?: string[];
  /** The old method took no object as its first argument. */
  isNeverObject?: boolean;
  /** The new method takes the first of them as its only argument too. */
  staysBare?: boolean;
  keys?: Record<string, KeyRule>;
  /** Old defaults that the new method no longer has. */
  defaults?: Record<string, Default>;
  /** Reshapes the call instead. */
  rewrite?: RewriteRule;
  /** Limits it to some calls. A method that is not called is then left alone. */
  when?(given: Arguments): boolean;
  /** What else holds for one call. False leaves the call to a person. */
  refine?(given: Arguments, context: MigrationContext): Method | false;
}

export type NamedMethod = Method & { from: string };

export function changesArguments({ positional, keys, defaults, refine }: Method): boolean {
  return [positional, keys, defaults, refine].some(Boolean);
}

/** Whether every use has to change, whatever its arguments. */
export function isGone(method: Method): boolean {
  return !method.when && (method.to !== undefined || !changesArguments(method));
}

/** Whether a call with these arguments may have to change. */
export function affects(method: Method, given: Arguments): boolean {
  if (given.form === 'unknown') return true;
  return method.when?.(given) ?? (isGone(method) || method.defaults !== undefined || given.form === 'positional');
}

/** What becomes of one call. False if that is left to a person. */
export function planCall(method: Method, given: Arguments, context: MigrationContext): Method | false {
  const isHidden = given.form === 'unknown' || (given.isOpen && (method.keys ?? method.refine) !== undefined);
  if (isHidden || !(method.to || changesArguments(method))) return false;
  const refined = method.refine?.(given, context) ?? {};
  return refined && { ...method, ...refined };
}

export function adviceFor({ from, to, advice, positional = [], keys = {}, defaults = {} }: NamedMethod): string {
  if (advice) return `faker.${from} ${advice}`;
  const names = positional.filter((key) => key !== '...').join(', ');
  const renames = Object.entries(keys).map(([old, rule]) => `${old} is now ${rule.to}`);
  const old = Object.entries(defaults).map(([key, value]) => `${key}: ${JSON.stringify(value).replaceAll('"', "'")}`);
  const sentences = [
    to ? `faker.${from} is now faker.${to}.` : `faker.${from} has changed.`,
    names && `Unless it gets an object already, pass { ${names} }.`,
    renames.length > 0 && `Of its options, ${renames.join(' and ')}.`,
    old.length > 0 && `To keep the old default, pass { ${old.join(', ')} }.`,
  ];
  return sentences.filter(Boolean).join(' ');
}
