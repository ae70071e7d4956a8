import type { ts } from 'ts-morph';
import { Session } from '../engine/session.js';
import type { SourceFiles } from '../engine/source-files.js';
import type { ModuleReference } from '../syntax/module-references.js';
import { Finder } from '../usages/finder.js';
import { ANYTHING } from '../usages/progress.js';
import type { Trace } from '../usages/tracer.js';

const EVERY_PATH = [ANYTHING];

/** All the places in some workspaces that use a package, whatever they use of it. */
export class PackageUsages {
  readonly session: Session;
  /** The places that name one of its modules. */
  readonly references: ModuleReference[];
  readonly #finder: Finder;

  /** `names` are those that code imports the package by. */
  constructor(
    files: SourceFiles,
    readonly names: string[],
    workspaces: string[],
  ) {
    this.session = new Session(files);
    this.session.onUnreadable = (path) =>
      files.repository.warnings.push(`${path} cannot be parsed, so its use of ${names[0]} is not looked at.`);
    this.#finder = new Finder({
      codebase: this.session,
      package: names[0]!,
      files: files.paths().filter(files.servedBy(workspaces, names)),
      specifier: (module) => module,
      canEdit: () => false,
      report: () => undefined,
    });
    this.references = names.flatMap((name) => this.#finder.moduleReferences(name));
  }

  get specifiers(): string[] {
    return [...new Set(this.references.map(({ literal }) => literal.text))];
  }

  /** `''` for the package itself, `/server` for `name/server`. */
  subpathOf(specifier: string): string {
    return specifier.slice(this.names.find((name) => `${specifier}/`.startsWith(`${name}/`))!.length);
  }

  /** Everything that is reached from a module. */
  fromModule(module: string): Trace {
    return this.#finder.trace(EVERY_PATH, { module, interop: false });
  }

  /** Everything that is reached from a parameter that the package supplies. */
  fromParameter(parameter: ts.ParameterDeclaration): Trace {
    return this.#finder.trace(EVERY_PATH, { from: [parameter] });
  }
}
