import { main } from '../cli/main.js';
import { valueAt } from '../workspace/manifest.js';

/** As in nx/check.schema.json. */
export interface CheckOptions {
  packages?: string[];
  strict?: boolean;
  optional?: boolean;
  include?: string[];
  exclude?: string[];
  registry?: string[];
  base?: string;
  reporter?: string;
}

/** The part of Nx's `ExecutorContext` that is used. */
interface Context {
  root: string;
  projectName?: string;
  projectsConfigurations?: unknown;
}

const FLAGS = ['strict', 'optional', 'include', 'exclude', 'registry', 'base', 'reporter'] as const;

/** The executor `depmigrate:check`. Unless `include` says otherwise, it is about the files of the target's project. */
export default async function check(options: CheckOptions, context: Context): Promise<{ success: boolean }> {
  const folder = valueAt(context.projectsConfigurations, 'projects', context.projectName ?? '', 'root');
  const own = typeof folder === 'string' && !/^\.?$/.test(folder) ? [folder] : [];
  const settings = { ...options, include: options.include?.length ? options.include : own };
  const flags = FLAGS.flatMap((name) =>
    [settings[name] ?? []]
      .flat()
      .flatMap((value) => (value === true ? `--${name}` : value === false ? [] : `--${name}=${value}`)),
  );
  return {
    success: (await main(['check', `--cwd=${context.root}`, ...flags, '--', ...(options.packages ?? [])])) === 0,
  };
}
