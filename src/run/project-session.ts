import type { Node, Project, SourceFile, ts } from 'ts-morph';
import { embeddingOf } from '../edit/embedded/embedding.js';
import { TOO_DEEP } from '../edit/parse-script.js';
import type { OnClash } from '../edit/write-back.js';
import { type SyntaxProblem, syntaxProblemOf } from '../syntax/parse.js';
import { type Script, knownScript, registerScript } from '../syntax/script.js';
import { wrapNear } from '../syntax/wrap-node.js';
import type { Codebase } from '../usages/codebase.js';
import { ModuleGraph } from '../usages/modules/module-graph.js';
import type { Bridge } from '../usages/usages.js';
import { isSourcePath } from '../workspace/sources.js';
import { createProject } from './create-project.js';
import { MAX_SOURCE_LENGTH, TOO_LARGE, type SourceFiles } from './source-files.js';
import { TreeFileSystem } from './tree-file-system.js';

/** The parsed files of a run. A file is parsed when a migration first needs it, and again only after it has changed. */
export class Session implements Codebase, Bridge {
  readonly graph: ModuleGraph;
  readonly fileSystem: TreeFileSystem;
  /** Told of each file that a migration needed but could not have. */
  onUnreadable: (path: string, problem: SyntaxProblem) => void = () => undefined;
  onClash: OnClash = () => undefined;
  readonly #project: Project;
  readonly #problems = new Map<string, SyntaxProblem>();
  /** The files that a migration may hold nodes of, and so may change behind the tree's back. */
  readonly #lent = new Set<SourceFile>();
  readonly #loaded = new Map<string, SourceFile>();
  readonly #saved = new Set<string>();
  #isProjectLent = false;

  constructor(readonly files: SourceFiles) {
    this.graph = new ModuleGraph(files.tree, files.repository, files);
    this.fileSystem = new TreeFileSystem(files.tree, {
      onClash: (clash) => this.onClash(clash),
      onDropped: (path) => this.#saved.add(path),
    });
    this.#project = createProject(this.fileSystem, this.graph);
    files.tree.listeners.add((path) => this.#onChange(path));
  }

  paths = (): string[] => this.files.paths();
  text = (path: string): string | undefined => this.files.text(path);

  script(path: string, options?: { quiet: boolean }): Script | undefined {
    const file = this.#problems.has(path) ? undefined : this.#load(path);
    const problem = this.#problems.get(path);
    if (problem && !options?.quiet) this.onUnreadable(path, problem);
    return file && this.#scriptOf(file);
  }

  typeChecker(): ts.TypeChecker {
    return this.#project.getTypeChecker().compilerObject;
  }

  /** The project with exactly these files in it. From now on, what a migration does to it counts. */
  lendProject(paths: string[]): Project {
    const wanted = new Set(paths);
    for (const [path, file] of this.#loaded) if (!wanted.has(path) && !this.#lent.has(file)) this.#forget(path);
    this.#isProjectLent = true;
    return this.#project;
  }

  readonly wrap = (node: ts.Node): Node => {
    const file = this.#project.getSourceFileOrThrow(node.getSourceFile().fileName);
    this.#lent.add(file);
    return wrapNear(file, node);
  };

  readonly unwrap = (node: Node): ts.Node => {
    this.#scriptOf(node.getSourceFile());
    return node.compilerNode;
  };

  readonly sync = (): void => {
    if (this.fileSystem.isSaving) return;
    if (this.#isProjectLent || [...this.#lent].some((file) => file.wasForgotten())) return this.#project.saveSync();
    for (const file of this.#lent) if (!file.isSaved()) file.saveSync();
  };

  /** Ends a migration: saves what it did, and takes its nodes back. */
  release(): void {
    if (this.#isProjectLent || this.#lent.size > 0) this.#project.saveSync();
    this.#lent.clear();
    this.#isProjectLent = false;
    for (const path of this.#saved) this.#forget(path);
    this.#saved.clear();
  }

  #load(path: string): SourceFile | undefined {
    const known = this.#loaded.get(path);
    if (known && !known.wasForgotten() && this.fileSystem.pathOf(known.getFilePath()) === path) return known;
    const text = this.text(path);
    if (text === undefined) return undefined;
    let problem: SyntaxProblem | undefined = TOO_LARGE;
    try {
      if (text.length <= MAX_SOURCE_LENGTH) {
        const file = this.#project.addSourceFileAtPath(this.fileSystem.nameOf(path));
        problem = syntaxProblemOf(file.compilerNode);
        if (!problem) return this.#loaded.set(path, file).get(path);
        file.forget();
      }
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      problem = TOO_DEEP;
    }
    this.#problems.set(path, problem);
    return undefined;
  }

  #scriptOf(file: SourceFile): Script {
    const known = knownScript(file.compilerNode);
    if (known) return known;
    const path = this.fileSystem.pathOf(file.getFilePath());
    const text = this.text(path) ?? '';
    const embedding = embeddingOf(path, text);
    const isAsRead = embedding?.code === file.compilerNode.text;
    return registerScript({
      path,
      file: file.compilerNode,
      ...(isAsRead ? { text, embedding } : { text: file.compilerNode.text }),
    });
  }

  #onChange(path: string): void {
    this.#problems.delete(path);
    if (this.fileSystem.isSaving) this.#saved.add(path);
    else if (!this.#isProjectLent || this.text(path) === undefined) this.#forget(path);
    else if (isSourcePath(path))
      this.#project.addSourceFileAtPathIfExists(this.fileSystem.nameOf(path))?.refreshFromFileSystemSync();
  }

  #forget(path: string): void {
    const file = this.#loaded.get(path) ?? this.#project.getSourceFile(this.fileSystem.nameOf(path));
    if (file && !file.wasForgotten()) file.forget();
    if (file) this.#lent.delete(file);
    this.#loaded.delete(path);
  }
}
