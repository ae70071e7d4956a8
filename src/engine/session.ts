import type { ts } from 'ts-morph';
import { TOO_DEEP, parseScript } from '../edit/parse-script.js';
import type { OnClash } from '../edit/write-back.js';
import { type SyntaxProblem, syntaxProblemOf } from '../syntax/parse.js';
import type { Script } from '../syntax/script.js';
import type { Codebase } from '../usages/codebase.js';
import { ModuleGraph } from '../usages/modules/module-graph.js';
import { MAX_SOURCE_LENGTH, TOO_LARGE, type SourceFiles } from './source-files.js';

/**
 * The parsed files of a run. A file is parsed when a migration first needs it, and again only after it has changed. They
 * are the compiler's own nodes, which is all that most declarative changes need; the rest take a `ProjectSession`.
 */
export class Session implements Codebase {
  readonly graph: ModuleGraph;
  /** Told of each file that a migration needed but could not have. */
  onUnreadable: (path: string, problem: SyntaxProblem) => void = () => undefined;
  onClash: OnClash = () => undefined;
  readonly #problems = new Map<string, SyntaxProblem>();
  readonly #scripts = new Map<string, Script>();

  constructor(readonly files: SourceFiles) {
    this.graph = new ModuleGraph(files.tree, files.repository, files);
    files.tree.listeners.add((path) => {
      this.#problems.delete(path);
      this.onChange(path);
    });
  }

  get hasUnreadable(): boolean {
    return this.#problems.size > 0;
  }

  paths = (): string[] => this.files.paths();
  mentioning = (specifier: string): string[] => this.files.mentioning(specifier);
  text = (path: string): string | undefined => this.files.text(path);

  script(path: string, options?: { quiet: boolean }): Script | undefined {
    const script = this.#problems.has(path) ? undefined : (this.parsed(path) ?? this.#load(path));
    const problem = this.#problems.get(path);
    if (problem && !options?.quiet) this.onUnreadable(path, problem);
    return script;
  }

  typeChecker(): ts.TypeChecker {
    throw new TypeError('Only a ProjectSession has a type checker.');
  }

  /** Takes into the tree what a migration did to the nodes that it was lent. This class lends none. */
  readonly sync = (): void => undefined;

  /** Ends a migration. */
  release(): void {}

  protected parsed(path: string): Script | undefined {
    return this.#scripts.get(path);
  }

  protected parse(path: string, text: string): Script {
    return this.#scripts.set(path, parseScript(path, text)).get(path)!;
  }

  protected forget(path: string): void {
    this.#scripts.delete(path);
  }

  protected onChange(path: string): void {
    this.forget(path);
  }

  #load(path: string): Script | undefined {
    const text = this.text(path);
    if (text === undefined) return undefined;
    let problem: SyntaxProblem | undefined = TOO_LARGE;
    try {
      if (text.length <= MAX_SOURCE_LENGTH) {
        const script = this.parse(path, text);
        problem = syntaxProblemOf(script.file);
        if (!problem) return script;
        this.forget(path);
      }
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      problem = TOO_DEEP;
    }
    this.#problems.set(path, problem);
    return undefined;
  }
}
