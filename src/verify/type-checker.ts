import { dirname, join } from 'node:path';
import { ts } from 'ts-morph';
import { remember } from '../collections.js';
import { ExpectedError } from '../errors.js';
import { BUNDLED_LIBS, readBundledLib } from '../surface/api/bundled-libs.js';
import { toRelative } from '../tree/disk.js';
import type { PendingTree } from '../tree/pending-tree.js';
import { type Compiler, compilerFor } from './compiler.js';
import { type Side, virtualSystem } from './virtual-system.js';

/** An error of the compiler's in one of the project's files. */
export interface CompilerError {
  path: string;
  start: number;
  end: number;
  code: number;
  message: string;
  /** For an error at a member: the files that declare the type which it is read from. */
  declaredIn: string[];
}

/** "No inputs were found", and an empty `files`: a config that only points to others has both. */
const HARMLESS = new Set([18002, 18003]);

/** One `tsconfig` file, over the tree before or after the run. */
export class TypeChecker {
  readonly config: ts.ParsedCommandLine;
  readonly #ts: Compiler;
  #program: ts.Program | undefined;

  constructor(
    private readonly tree: PendingTree,
    readonly path: string,
    private readonly side: Side,
    /** Parsed files, shared between the two sides. */
    private readonly parsed: Map<string, ts.SourceFile>,
  ) {
    const file = join(tree.root, path);
    const compiler = (this.#ts = compilerFor(dirname(file)));
    const fail = ({ messageText }: ts.Diagnostic): never => {
      const message = compiler.flattenDiagnosticMessageText(messageText, ' ');
      throw new ExpectedError(`--verify cannot use ${path}: ${message}`, 'Correct it, or install what it extends.');
    };
    const host = { ...virtualSystem(compiler, tree, side), onUnRecoverableConfigFileDiagnostic: fail };
    this.config = compiler.getParsedCommandLineOfConfigFile(file, { noEmit: true, noCheck: false }, host)!;
    const [error] = compiler.getConfigFileParsingDiagnostics(this.config).filter(({ code }) => !HARMLESS.has(code));
    if (error) fail(error);
  }

  /** The project's own files among those that it compiles. */
  get files(): string[] {
    return this.#open()
      .getSourceFiles()
      .map(({ fileName }) => toRelative(this.tree.root, fileName))
      .filter((path) => !/^\.\.\/|(^|\/)node_modules\//.test(path));
  }

  errorsIn(path: string): CompilerError[] {
    const program = this.#open();
    const file = program.getSourceFile(join(this.tree.root, path));
    const diagnostics = file ? [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)] : [];
    return diagnostics
      .filter(({ category }) => category === this.#ts.DiagnosticCategory.Error)
      .map(({ start = 0, length = 0, code, messageText }) => ({
        path,
        start,
        end: start + length,
        code,
        message: this.#ts
          .flattenDiagnosticMessageText(messageText, ' ')
          .replace(/\s+/g, ' ')
          .replaceAll(`${this.tree.root}/`, ''),
        declaredIn: this.#ownerFiles(file!, start),
      }));
  }

  #ownerFiles(file: ts.SourceFile, offset: number): string[] {
    const find = (node: ts.Node): ts.Node | undefined =>
      node.pos <= offset && offset < node.end ? (node.forEachChild(find) ?? node) : undefined;
    const access = find(file)?.parent;
    if (!access || !this.#ts.isPropertyAccessExpression(access) || access.name.pos > offset) return [];
    const type = this.#open().getTypeChecker().getTypeAtLocation(access.expression);
    return ((type.aliasSymbol ?? type.symbol)?.declarations ?? []).map((node) => node.getSourceFile().fileName);
  }

  #open(): ts.Program {
    if (this.#program) return this.#program;
    const compiler = this.#ts;
    const { options, fileNames, projectReferences } = this.config;
    const system = virtualSystem(compiler, this.tree, this.side);
    const isBundled = compiler === ts;
    const readFile = (name: string): string | undefined => readBundledLib(name) ?? system.readFile(name);
    const libs = isBundled ? BUNDLED_LIBS : dirname(compiler.getDefaultLibFilePath(options));
    const host = {
      ...system,
      readFile,
      getSourceFile: (name: string, version: ts.ScriptTarget | ts.CreateSourceFileOptions) => {
        const text = readFile(name);
        const parse = (): ts.SourceFile => compiler.createSourceFile(name, text!, version, true);
        if (text === undefined) return undefined;
        const shared = remember(this.parsed, name, parse);
        return shared.text === text ? shared : parse();
      },
      getDefaultLibLocation: () => libs,
      getDefaultLibFileName: () => `${libs}/${compiler.getDefaultLibFileName(options)}`,
      getCanonicalFileName: (name: string) => (system.useCaseSensitiveFileNames ? name : name.toLowerCase()),
      useCaseSensitiveFileNames: () => system.useCaseSensitiveFileNames,
      getNewLine: () => '\n',
      writeFile: () => undefined,
      // A referenced project is checked as it will be, not as it was last built.
      useSourceOfProjectReferenceRedirect: () => true,
    };
    return (this.#program = compiler.createProgram({ rootNames: fileNames, options, projectReferences, host }));
  }
}
