import { readFileSync, realpathSync, statSync } from 'node:fs';
import { ts } from 'ts-morph';
import { remember } from '../../collections.js';
import { decode } from '../../tree/encoding.js';
import { packageOf } from '../../usages/modules/resolver.js';
import type { Release } from '../releases/release.js';
import { BUNDLED_LIBS, readBundledLib } from './bundled-libs.js';

const OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  jsx: ts.JsxEmit.Preserve,
  lib: ['lib.esnext.d.ts', 'lib.dom.d.ts'],
  strict: true,
  types: [],
  noEmit: true,
};

/** A made-up folder in which the release is installed under its name, wherever its files really are. */
const HOME = '/depmigrate-release';
const PROBE = `${HOME}/probe.ts`;

const slashed = (path: string): string => path.replaceAll('\\', '/');

/** Files that two programs have in common, such as the compiler's own, are parsed once. */
const parsed = new Map<string, ts.SourceFile>();

/** Finds and loads the declarations of one release. Nothing but declarations and manifests is ever read. */
export class Declarations {
  /** The packages that the declarations import and that are nowhere to be found. */
  readonly missing = new Set<string>();
  readonly #files: Required<Pick<ts.CompilerHost, 'fileExists' | 'readFile' | 'directoryExists' | 'realpath'>>;
  readonly #cache = ts.createModuleResolutionCache(HOME, (name) => name, OPTIONS);

  /** `neighbours` are folders from which to look for a package that the release does not bring along. */
  constructor(
    private readonly release: Release,
    private readonly neighbours: string[],
  ) {
    const mount = `${HOME}/node_modules/${release.name}`;
    const real = (path: string): string =>
      `${path}/`.startsWith(`${mount}/`) ? slashed(release.typesFolder) + path.slice(mount.length) : path;
    const stat = (path: string): ReturnType<typeof statSync> => {
      try {
        return statSync(real(path), { throwIfNoEntry: false });
      } catch {
        return undefined;
      }
    };
    const fileExists = (path: string): boolean => stat(path)?.isFile() === true;
    this.#files = {
      fileExists,
      readFile: (path) =>
        readBundledLib(path) ?? (fileExists(path) ? decode(readFileSync(real(path))).text : undefined),
      directoryExists: (path) => mount.startsWith(`${path}/`) || stat(path)?.isDirectory() === true,
      realpath: (path) => (stat(path) ? slashed(realpathSync(real(path))) : path),
    };
  }

  /** The declaration file of an entry point: `''` for the main one, or as in `/server`. */
  fileOf(subpath: string): string | undefined {
    return this.#resolve(this.release.name + subpath, PROBE)?.resolvedFileName;
  }

  /** A checker over these entry points, with the symbol of each that has declarations. */
  load(subpaths: string[]): { checker: ts.TypeChecker; modules: Map<string, ts.Symbol> } {
    const text = subpaths.map((subpath) => `import {} from ${JSON.stringify(this.release.name + subpath)};`).join('');
    const probe = ts.createSourceFile(PROBE, text, ts.ScriptTarget.Latest, true);
    // The main file may declare the others, as `declare module 'name/server'` does.
    const main = subpaths.some((subpath) => !this.fileOf(subpath)) ? this.fileOf('') : undefined;
    const checker = ts.createProgram(main ? [PROBE, main] : [PROBE], OPTIONS, this.#host(probe)).getTypeChecker();
    const modules = probe.statements.flatMap((statement, index) => {
      const symbol = checker.getSymbolAtLocation((statement as ts.ImportDeclaration).moduleSpecifier);
      return symbol ? [[subpaths[index]!, symbol] as const] : [];
    });
    return { checker, modules: new Map(modules) };
  }

  #host(probe: ts.SourceFile): ts.CompilerHost {
    return {
      ...this.#files,
      getSourceFile: (path, options) => {
        if (path.startsWith(BUNDLED_LIBS) && parsed.has(path)) return parsed.get(path);
        const text = path === PROBE ? undefined : this.#files.readFile(path);
        if (text === undefined) return path === PROBE ? probe : undefined;
        // Comments are most of many declaration files, and only those with a note are needed.
        const hasNotes = text.includes('@deprecated') && !path.startsWith(BUNDLED_LIBS);
        const jsDocParsingMode = hasNotes ? ts.JSDocParsingMode.ParseAll : ts.JSDocParsingMode.ParseNone;
        const how = { ...(options as ts.CreateSourceFileOptions), jsDocParsingMode };
        if (parsed.get(path)?.text !== text) parsed.set(path, ts.createSourceFile(path, text, how));
        return parsed.get(path);
      },
      resolveModuleNameLiterals: (literals, importer) =>
        literals.map(({ text }) => ({ resolvedModule: this.#import(text, importer) })),
      resolveTypeReferenceDirectiveReferences: (references, importer) =>
        references.map((reference) => {
          const found = this.#import(typeof reference === 'string' ? reference : reference.fileName, importer);
          return { resolvedTypeReferenceDirective: found && { ...found, primary: true } };
        }),
      getModuleResolutionCache: () => this.#cache,
      getDefaultLibFileName: () => `${BUNDLED_LIBS}/lib.d.ts`,
      getDefaultLibLocation: () => BUNDLED_LIBS,
      getCurrentDirectory: () => HOME,
      getCanonicalFileName: (name) => name,
      useCaseSensitiveFileNames: () => true,
      getNewLine: () => '\n',
      writeFile: () => undefined,
    };
  }

  #import(specifier: string, importer: string): ts.ResolvedModuleFull | undefined {
    if (/^[./#]/.test(specifier)) return this.#resolve(specifier, importer);
    if (packageOf(specifier) === this.release.name) return this.#resolve(specifier, PROBE);
    for (const from of [importer, ...this.neighbours.map((folder) => `${slashed(folder)}/index.ts`)]) {
      const found = this.#resolve(specifier, from);
      if (found) return found;
    }
    this.missing.add(packageOf(specifier));
    return undefined;
  }

  readonly #resolved = new Map<string, ts.ResolvedModuleFull | undefined>();

  #resolve(specifier: string, importer: string): ts.ResolvedModuleFull | undefined {
    return remember(this.#resolved, `${specifier}\0${importer.slice(0, importer.lastIndexOf('/'))}`, () => {
      for (const [options, mode] of WAYS) {
        const cache = options === OPTIONS ? this.#cache : undefined;
        const found = ts.resolveModuleName(specifier, importer, options, this.#files, cache, undefined, mode);
        if (/\.[cm]?tsx?$/.test(found.resolvedModule?.extension ?? '')) return found.resolvedModule;
      }
      return undefined;
    });
  }
}

/** As a bundler imports, as Node requires, and as compilers did before `exports`, which many packages still rely on. */
const WAYS: [ts.CompilerOptions, ts.ResolutionMode][] = [
  [OPTIONS, ts.ModuleKind.ESNext],
  [{ ...OPTIONS, customConditions: ['node'] }, ts.ModuleKind.CommonJS],
  [{ ...OPTIONS, resolvePackageJsonExports: false }, ts.ModuleKind.CommonJS],
];
