import type { Node, Project, SourceFile, ts } from 'ts-morph';
import { embeddingOf } from '../edit/embedded/embedding.js';
import { createProject } from '../modules/create-project.js';
import { TreeFileSystem } from '../modules/tree-file-system.js';
import { type Script, knownScript, registerScript } from '../syntax/script.js';
import { wrapNear } from '../syntax/wrap-node.js';
import type { Bridge } from '../usages/usages.js';
import { isSourcePath } from '../workspace/sources.js';
import { Session } from './session.js';
import type { SourceFiles } from './source-files.js';

/** A session whose files are those of a ts-morph project, so that a module can have them as nodes, and ask for types. */
export class ProjectSession extends Session implements Bridge {
  readonly fileSystem: TreeFileSystem;
  readonly #project: Project;
  /** The files that a migration may hold nodes of, and so may change behind the tree's back. */
  readonly #lent = new Set<SourceFile>();
  readonly #loaded = new Map<string, { file: SourceFile; name: string }>();
  readonly #saved = new Set<string>();
  #isProjectLent = false;

  constructor(files: SourceFiles) {
    super(files);
    this.fileSystem = new TreeFileSystem(files.tree, {
      onClash: (clash) => this.onClash(clash),
      onDropped: (path) => this.#saved.add(path),
    });
    this.#project = createProject(this.fileSystem, this.graph);
  }

  override typeChecker(): ts.TypeChecker {
    return this.#project.getTypeChecker().compilerObject;
  }

  /** The project with exactly these files in it. From now on, what a migration does to it counts. */
  lendProject(paths: string[]): Project {
    const wanted = new Set(paths);
    for (const [path, { file }] of this.#loaded) if (!wanted.has(path) && !this.#lent.has(file)) this.forget(path);
    this.#isProjectLent = true;
    return this.#project;
  }

  readonly wrap = (node: ts.Node): Node => {
    const parsed = node.getSourceFile();
    const file = this.#current(knownScript(parsed)?.path ?? '') ?? this.#project.getSourceFileOrThrow(parsed.fileName);
    this.#lent.add(file);
    return wrapNear(file, node);
  };

  readonly unwrap = (node: Node): ts.Node => {
    this.#scriptOf(node.getSourceFile());
    return node.compilerNode;
  };

  override readonly sync = (): void => {
    if (this.fileSystem.isSaving) return;
    if (this.#isProjectLent || [...this.#lent].some((file) => file.wasForgotten())) return this.#project.saveSync();
    for (const file of this.#lent) if (!file.isSaved()) file.saveSync();
  };

  /** Saves what the migration did, and takes its nodes back. */
  override release(): void {
    if (this.#isProjectLent || this.#lent.size > 0) this.#project.saveSync();
    this.#lent.clear();
    this.#isProjectLent = false;
    for (const path of this.#saved) this.forget(path);
    this.#saved.clear();
  }

  protected override parsed(path: string): Script | undefined {
    const file = this.#current(path);
    return file && this.#scriptOf(file);
  }

  protected override parse(path: string): Script {
    const file = this.#project.addSourceFileAtPath(this.fileSystem.nameOf(path));
    this.#loaded.set(path, { file, name: file.getFilePath() });
    return this.#scriptOf(file);
  }

  /** The project's file for a path, unless a migration has moved or forgotten it. */
  #current(path: string): SourceFile | undefined {
    const { file, name } = this.#loaded.get(path) ?? {};
    return file && !file.wasForgotten() && file.getFilePath() === name ? file : undefined;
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

  protected override onChange(path: string): void {
    if (this.fileSystem.isSaving) this.#saved.add(path);
    else if (!this.#isProjectLent || this.text(path) === undefined) this.forget(path);
    else if (isSourcePath(path))
      this.#project.addSourceFileAtPathIfExists(this.fileSystem.nameOf(path))?.refreshFromFileSystemSync();
  }

  protected override forget(path: string): void {
    const file = this.#loaded.get(path)?.file ?? this.#project.getSourceFile(this.fileSystem.nameOf(path));
    if (file && !file.wasForgotten()) file.forget();
    if (file) this.#lent.delete(file);
    this.#loaded.delete(path);
    this.graph.epoch = {};
  }
}
