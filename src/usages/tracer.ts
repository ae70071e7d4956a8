import type { ts } from 'ts-morph';
import { remember } from '../collections.js';
import { Certainty } from './certainty.js';
import type { Codebase } from './codebase.js';
import { formatPath } from './progress.js';
import { type Value, doubted, isGiven, step } from './value.js';

/** A place that a wanted path leads to. */
export interface Usage {
  /** An expression or type name, or the specifier, binding element or property that names the thing. */
  node: ts.Node;
  /** The identifier or string that spells the path's last step, if it is spelt here. */
  name: ts.Node | undefined;
  path: string;
  value: Value;
  /** The value that `name` is read from. */
  owner: Value | undefined;
  /** False if something other than the library's value can reach this place too. */
  certain: boolean;
}

/** A place where a value on its way to a wanted path goes out of sight. */
export interface Escape {
  node: ts.Node;
  /** For a use in a template, which has no node. */
  offset?: number;
  value: Value;
  /**
   * `computed` is a member chosen at run time; `double` a test's mock of a function, or assertion on its calls; `generic`
   * an argument of a type that is not known; `given` an argument whose making is out of sight; `passed` any other way out.
   */
  how: 'computed' | 'double' | 'generic' | 'given' | 'passed' | 'template';
  /** Set where the trace gave up part of the way beyond this place. */
  isCutOff?: boolean;
}

export interface Trace {
  usages: Usage[];
  escapes: Escape[];
  /** Where it has given up, if it has. Usages beyond that place are missing. */
  cutOff: ts.Node | undefined;
  /** Whether the trace came by a node. */
  visited(node: ts.Node): boolean;
}

/** How values move through code. The rules call one another through the tracer, which ends cycles and keeps the stack flat. */
export type Rule<Place extends ts.Node> = (tracer: Tracer, place: Place, value: Value) => void;

export interface Rules {
  /** The expression holds the value. */
  expression: Rule<ts.Node>;
  /** The name or pattern is bound to the value. */
  binding: Rule<ts.BindingName>;
  /** Whatever has this type holds the value. */
  type: Rule<ts.Node>;
  /** The expression is written to stand in for the value, as a mock is. */
  provided: Rule<ts.Node>;
  /** Importing the file gives the value. */
  exports: Rule<ts.SourceFile>;
}

/** Deeper nesting than this counts as an escape. */
const MAX_WRAPS = 6;
/** A place that was reached this often in one state is not followed again for a further route. */
const MAX_ROUTES = 8;
/** A type whose methods give that type again holds a value in endless ways. Past this many, the rest count as escapes. */
const MAX_REENTRIES = 24;
/**
 * A value that enters a general container, such as a cache or a result type, seems to come out of every use of it, all over
 * the project. So a trace takes only this many steps beyond a value's third join, which then counts as its escape.
 */
const MAX_FAR_STEPS = 2000;

/** Whatever the code does, a trace ends after this many steps for each source file, and at least `least`. */
const MAX_STEPS = { perFile: 300, least: 1_000_000 };

/** Questions about the whole project that the rules need, and that take a trace of their own. */
export interface Inquiries {
  /** The calls of a function, or undefined if it can be called from elsewhere. */
  callsOf(fn: ts.Node): ts.Node[] | undefined;
  /** The expressions that hand a function or a literal to something, or undefined if there may be others. */
  usesOf(definition: ts.Node): ts.Node[] | undefined;
}

interface Visit {
  rule: keyof Rules;
  place: ts.Node;
  value: Value;
}

export class Tracer implements Inquiries {
  readonly callsOf: Inquiries['callsOf'];
  readonly usesOf: Inquiries['usesOf'];
  readonly #queue: Visit[] = [];
  /** By place, and then by the wraps of the value. */
  readonly #visits = new Map<ts.Node, Map<string | undefined, Visit[]>>();
  readonly #reached = new Map<ts.Node, Pick<Usage, 'name' | 'value' | 'owner'>[]>();
  readonly #reentries = new Map<ts.Node, Set<string>>();
  readonly #farSteps = new Map<ts.Node, number>();
  readonly #escapes = new Map<ts.Node | number, Escape>();
  readonly #maxSteps: number;

  constructor(
    readonly codebase: Codebase,
    private readonly rules: Rules & Inquiries,
    /** Whether a match is followed on to the places where its value is used. */
    private readonly followsMatches: boolean,
  ) {
    ({ callsOf: this.callsOf, usesOf: this.usesOf } = rules);
    this.#maxSteps = Math.max(MAX_STEPS.least, MAX_STEPS.perFile * codebase.paths().length);
  }

  /** Queues a rule, unless it has been applied to the same place and value. */
  follow<Name extends keyof Rules>(rule: Name, place: Parameters<Rules[Name]>[1], value: Value | undefined): void {
    if (!value || (!value.progress.isOpen && !this.followsMatches)) return;
    if (value.wraps.length > MAX_WRAPS) return this.escape(place, value);
    const shapes = this.#visits.get(place) ?? this.#visits.set(place, new Map()).get(place)!;
    const visits = shapes.get(value.box?.shape) ?? shapes.set(value.box?.shape, []).get(value.box?.shape)!;
    let routes = 0;
    for (const { rule: other, value: earlier } of visits) {
      if (other !== rule || earlier.progress !== value.progress || earlier.module !== value.module) continue;
      if (++routes >= MAX_ROUTES || isAsSure(earlier, value)) return earlier.box?.merge(value.box!);
    }
    const far = value.joins[2];
    if (far) {
      const steps = (this.#farSteps.get(far.node) ?? 0) + 1;
      if (steps > MAX_FAR_STEPS) return this.#cutOff(far.node, far.value);
      this.#farSteps.set(far.node, steps);
    }
    const visit = { rule, place, value };
    visits.push(visit);
    this.#queue.push(visit);
  }

  /**
   * The code puts `source` where `holder` has had a value like `expected`. Into the library's own objects, and under its
   * types, a literal stands in for that value.
   */
  overwrite(holder: Value, source: ts.Node | undefined, expected: Value): void {
    holder.box?.writes.push({ source, expected });
    if (!source || !expected.progress.isOpen) return;
    if (!holder.box) this.follow('provided', source, doubted(expected));
    else if (holder.box.content.isTyped) this.follow('provided', source, expected);
  }

  /** The value as the member `key` of `owner`. Undefined, and an escape, if it has gone round through `owner` too often. */
  hold(owner: ts.Node, key: string, value: Value): Value | undefined {
    if (!value.holders.includes(owner)) return { ...value, holders: [...value.holders, owner] };
    const ways = remember(this.#reentries, owner, () => new Set());
    const way = [key, ...value.wraps].join(' ');
    if (value.wraps.length === 0 || ways.has(way) || (ways.size < MAX_REENTRIES && ways.add(way))) return value;
    this.#cutOff((owner as ts.NamedDeclaration).name ?? owner, value);
    return undefined;
  }

  /** Notes that a node holds the value, which makes it a usage if a wanted path ends there. */
  reach(node: ts.Node, value: Value | undefined, name?: ts.Node, owner?: Value): void {
    if (value?.progress.isMatch && value.wraps.length === 0)
      remember(this.#reached, node, () => []).push({ name, value, owner });
  }

  /** Takes a step that `name` spells at `node`, and gives the value there. */
  access(node: ts.Node, name: ts.Node & { text: string }, value: Value, key = name.text): Value | undefined {
    const next = step(value, key);
    this.reach(node, next, value.wraps.length === 0 ? name : undefined, value);
    return next;
  }

  escape(node: ts.Node, value: Value, how: Escape['how'] = 'passed', offset?: number): void {
    const matters = value.progress.isOpen || (how === 'template' && value.wraps.length === 0);
    const isTakenOut =
      value.wraps.length > 0
        ? value.hidden.includes(value.wraps[0]!)
        : value.progress.needsName && value.progress.names.every((name) => value.hidden.includes(name));
    if (matters && !isTakenOut && value.doubt !== 'guess')
      remember(this.#escapes, offset ?? node, () => ({ node, value, how, offset }));
  }

  #cutOff(node: ts.Node, value: Value): void {
    this.escape(node, value);
    const escape = this.#escapes.get(node);
    if (escape) escape.isCutOff = true;
  }

  /** Follows everything queued to its end, or only until something escapes. */
  run({ endsAtEscape = false } = {}): Trace {
    let steps = 0;
    for (const { rule, place, value } of this.#queue) {
      if (endsAtEscape && this.#escapes.size > 0) break;
      if (++steps > this.#maxSteps) {
        this.#cutOff(place, value);
        break;
      }
      (this.rules[rule] as Rule<ts.Node>)(this, place, value);
    }
    const { of: isCertain } = new Certainty((node) =>
      [...(this.#visits.get(node)?.values() ?? [])]
        .flat()
        .flatMap(({ rule, value }) =>
          rule === 'expression' || rule === 'binding' || (rule === 'provided' && isGiven(value)) ? value : [],
        ),
    );
    const usages = [...this.#reached].map(([node, routes]): Usage => {
      // Settling a join can take a trace of its own, so it waits until someone asks.
      const sure = (): (typeof routes)[number] | undefined => routes.find(({ value }) => isCertain(value));
      const route = (routes.length > 1 && sure()) || routes[0]!;
      return {
        ...route,
        node,
        path: formatPath(route.value.path),
        get certain() {
          return sure() !== undefined;
        },
      };
    });
    const escapes = [...this.#escapes.values()];
    return {
      usages,
      escapes,
      cutOff: escapes.find(({ isCutOff }) => isCutOff)?.node,
      visited: (node) => this.#visits.has(node),
    };
  }
}

/** Whether following `later` can tell nothing that following `earlier` does not. */
function isAsSure(earlier: Value, later: Value): boolean {
  return (
    (!earlier.doubt || later.doubt !== undefined) &&
    (earlier.isTyped || !later.isTyped) &&
    earlier.hidden.every((name) => later.hidden.includes(name)) &&
    earlier.joins.every(({ node }) => later.joins.some((join) => join.node === node))
  );
}
