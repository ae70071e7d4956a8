import type { MigrationContext, Usage } from 'depmigrate';

export const PACKAGE = '@faker-js/faker';

const FORMER_NAMES: Record<string, string> = { person: 'name', location: 'address' };

/** The ways by which a project comes by a faker instance. */
export class Instances {
  /** The package, and the locale entry points that the project imports. */
  readonly module: string[];
  /** The paths that lead to an instance. */
  readonly roots: string[];

  constructor(private readonly context: MigrationContext) {
    const imports = context.usages.imports();
    const locales = imports.flatMap((literal) => /\/locale\/\w+$/.exec(literal.getLiteralText()) ?? []);
    this.module = [PACKAGE, ...new Set(locales.map((path) => PACKAGE + path))];
    const localized = context
      .filesWith('faker')
      .flatMap((file) => file.getFullText().match(/\bfaker[A-Z]{2}\w*/g) ?? []);
    this.roots = ['faker', 'simpleFaker', 'Faker()', 'SimpleFaker()', 'allFakers.*', ...new Set(localized)];
  }

  /** Where these paths from an instance lead. */
  trace(paths: string[]): Usage[] {
    const all = this.roots.flatMap((root) => paths.map((path) => (path ? `${root}.${path}` : root)));
    return this.context.usages.trace(all, { module: this.module });
  }
}

/** A path, and the same under its module's old name. */
export function spellingsOf(path: string): string[] {
  const former = path.replace(/^\w+(?=\.)/, (module) => FORMER_NAMES[module] ?? module);
  return [...new Set([path, former])];
}

/** A usage's path from its instance. */
export function fromInstance({ path }: Usage): string {
  return path.replace(/^(allFakers(\.\w+|\[\])|\w+(\(\))?)\.?/, '');
}
