import type { Repository } from '../../workspace/repository.js';
import type { Npm } from './npm.js';

/** Where versions of a package are looked for. */
export interface Context {
  repository: Repository;
  npm: Npm;
  /** The folder against which a path in `--from` or `--to` is resolved. */
  cwd: string;
}
