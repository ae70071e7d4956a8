import { ts } from 'ts-morph';
import { remember } from '../collections.js';
import { isIgnored } from '../syntax/ignore-comments.js';
import { findModuleReferences, type ModuleReference } from '../syntax/module-references.js';
import { type Invocation, isInvocation, keyOf } from '../syntax/nodes.js';
import { scriptOf } from '../syntax/script.js';
import { findWord } from '../syntax/find-word.js';
import { nodeAt } from '../syntax/search.js';
import { findByType } from './by-type.js';
import { describe, describeEscape } from './describe.js';
import { findKeyPath } from './key-paths.js';
import type { OptionKeys } from './option-keys.js';
import { CALL } from './progress.js';
import type { Scope, Search } from './search.js';
import { traceOnce } from './trace-once.js';
import type { Escape, Trace, Usage } from './tracer.js';

const byNode = new WeakMap<Usage[], Map<ts.Node, Usage>>();

const DEFAULT_ADVICE = 'Check it against the upgrade guide.';

/** The tracer as migrations use it: it gives the places that are certain, and makes findings of the rest. */
export class Finder {
  #inScope: Set<string> | undefined;

  constructor(readonly scope: Scope) {}

  /** Everything that the tracer saw. Nothing is reported. */
  trace(of: string[], search: Search): Trace {
    const { codebase, files } = this.scope;
    const modules = [search.module ?? this.scope.package].flat().map(this.scope.specifier);
    const importing = search.from ? [] : [...new Set(modules.flatMap((module) => this.#filesImporting(module)))];
    const { global, from, interop, subpaths, followsMatches, namespace } = search;
    const paths = of.flatMap((path) => this.scope.expand?.(path) ?? path);
    const found = traceOnce(codebase, {
      of: namespace === undefined || from ? paths : [...paths, ...paths.map((path) => `${namespace}.${path}`)],
      modules,
      global,
      from,
      interop,
      subpaths,
      followsMatches,
      files: global ? files : importing,
    });
    if (found.cutOff) this.scope.onCutOff?.(found.cutOff);
    return found;
  }

  /** The certain usages. Doubtful ones for which `matters` holds are reported. */
  find(of: string[], search: Search, matters: (usage: Usage) => boolean = () => true): Usage[] {
    const found = this.trace(of, search);
    const advice = search.advice ?? DEFAULT_ADVICE;
    for (const usage of found.usages.filter((other) => !other.certain && matters(other))) {
      this.report(
        usage.name ?? usage.node,
        `This may be ${describe(usage.value.path, usage.value.module)}, or something else. ${advice}`,
      );
    }
    for (const escape of found.escapes.filter(
      (other) =>
        !(other.how === 'template' && search.inTemplate?.(other)) && this.#isWorthReporting(other, found, search),
    )) {
      this.scope.report(
        scriptOf(escape.node),
        escape.offset ?? escape.node.getStart(),
        `${describeEscape(escape)} ${advice}`,
      );
    }
    return found.usages.filter(({ certain, node, name }) => certain && !isIgnored(name ?? node));
  }

  /** Where a member of an instance of the package's `type` is read out of the trace's sight, as the checker finds it. */
  byType(type: string, member: string, search: Search): ts.Node[] {
    const { codebase, files, specifier } = this.scope;
    let found: Trace | undefined;
    const isKnown = (object: ts.Node): boolean =>
      (found ??= this.trace([`${type}().${member}`], search)).visited(object);
    return findByType(codebase, { files, name: specifier(this.scope.package), type, member, isKnown }).filter(
      (name) => !isIgnored(name),
    );
  }

  /** The calls and `new`s of the paths. A function that is handed on instead of called is reported. */
  calls(of: string[], search: Search, matters: (call: Invocation) => boolean = () => true): Invocation[] {
    const isCall = ({ node, value }: Usage): boolean => isInvocation(node) && value.direct && matters(node);
    return this.find(
      of.map((path) => path + CALL),
      { ...search, followsMatches: false },
      isCall,
    )
      .filter(isCall)
      .map(({ node }) => node as Invocation);
  }

  /** The properties at a key path of the objects that reach `sinks` and nothing else. All others are reported. */
  optionKeys(sinks: ts.Node[], path: string[], search: Search): ts.Node[] {
    const found = findKeyPath(this.scope.codebase, sinks, path);
    const [key, advice] = [path.at(-1)!, search.advice ?? DEFAULT_ADVICE];
    for (const node of found.shared) {
      this.report(
        node,
        `This "${key}" reaches ${this.scope.package}, but its object is used or typed elsewhere too. ${advice}`,
      );
    }
    for (const node of this.#isHidden(found, key, search) ? found.opaque : [])
      this.report(node, `This may hold "${key}", from a place that cannot be followed. ${advice}`);
    return found.own.filter((node) => !isIgnored(node));
  }

  /** Whether one of these objects has a key, or may have it out of sight. Nothing is reported. */
  mayHold(objects: ts.Node[], key: string, search: Search): boolean {
    const found = findKeyPath(this.scope.codebase, objects, [key]);
    return found.own.length + found.shared.length > 0 || this.#isHidden(found, key, search);
  }

  /** The usage that a node is, if any. Nothing is reported. */
  usageAt(node: ts.Node, of: string[], search: Search): Usage | undefined {
    const { usages } = this.trace(of, { ...search, followsMatches: true });
    return remember(byNode, usages, () => new Map(usages.map((usage) => [usage.node, usage]))).get(node);
  }

  /** Whether any source holds a text. */
  isSpelt(text: string): boolean {
    const { codebase } = this.scope;
    return codebase.paths().some((path) => codebase.text(path)?.includes(text));
  }

  #isHidden({ own, shared, opaque }: OptionKeys, key: string, { escapes }: Search): boolean {
    const known = new Set([...own, ...shared]);
    const isUntracedKey = ({ parent }: ts.Node): boolean =>
      ts.isObjectLiteralElement(parent) && keyOf(parent.name) === key && !known.has(parent);
    return opaque.length > 0 && (escapes === 'always' || (escapes !== 'never' && this.#spells(key, isUntracedKey)));
  }

  /** The places that name a module or anything below it. */
  moduleReferences(module: string): ModuleReference[] {
    const specifier = this.scope.specifier(module);
    return this.#filesImporting(specifier).flatMap((path) => {
      const script = this.scope.codebase.script(path);
      return script
        ? findModuleReferences(script.file, specifier, true).filter(({ literal }) => !isIgnored(literal))
        : [];
    });
  }

  report(node: ts.Node, message: string): void {
    this.scope.report(scriptOf(node), node.getStart(), message);
  }

  #filesImporting(specifier: string): string[] {
    const { codebase, files } = this.scope;
    return codebase.mentioning(specifier).filter((path) => (this.#inScope ??= new Set(files)).has(path));
  }

  #isWorthReporting({ how, value, node }: Escape, found: Trace, { escapes = 'mentioned', spelling }: Search): boolean {
    if (escapes === 'never' || ((how === 'generic' || how === 'double') && escapes !== 'always')) return false;
    const { names } = value.progress;
    const words = spelling === undefined ? names : [spelling];
    if (how === 'template' && words.length > 0)
      return words.some((word) => scriptOf(node).embedding!.hiddenUses(word).length > 0);
    if (how === 'computed' && escapes !== 'always' && words.length > 0) return words.some((word) => this.isSpelt(word));
    const isBare = value.wraps.length === 0 && how !== 'generic' && how !== 'given';
    if (isBare && (how !== 'passed' || escapes === 'always' || names.length === 0)) return true;
    if (names.length === 0 && how !== 'generic') return value.wraps[0] !== CALL && escapes === 'always';
    const reached = new Set(found.usages.map(({ name }) => name));
    const isUntracedRead = (name: ts.Node): boolean =>
      !reached.has(name) &&
      ((ts.isPropertyAccessExpression(name.parent) &&
        name.parent.name === name &&
        !found.visited(name.parent.expression)) ||
        (ts.isBindingElement(name.parent) && !found.visited(name.parent.parent)));
    return words.some((name) => this.#spells(name, isUntracedRead));
  }

  /** Whether some source spells a word at a node that passes the test. */
  #spells(word: string, test: (node: ts.Node) => boolean): boolean {
    const { codebase } = this.scope;
    return codebase.paths().some((path) => {
      const offsets = findWord(codebase.text(path) ?? '', word);
      const file = offsets.length > 0 && codebase.script(path, { quiet: true })?.file;
      return file && offsets.map((offset) => nodeAt(file, offset)).some((node) => ts.isIdentifier(node) && test(node));
    });
  }
}
