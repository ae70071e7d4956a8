import type { Ask } from '../registry/options.js';
import type { KnownVersion } from '../workspace/target.js';

/** What a run is asked to do: the command line's packages and flags, with versions made full and paths absolute. */
export interface Request {
  packages: string[];
  from?: string;
  to?: string;
  only: string[];
  skip: string[];
  optional: boolean;
  include: string[];
  exclude: string[];
  options: Record<string, unknown>;
  registries: string[];
  /** The ref of the commit that holds the code as written for the old version. */
  base?: string;
  /** Set by an upgrade, whose run is for what it has moved and named alone. */
  upgrade?: {
    /** The workspaces that it is for. */
    workspaces: string[];
    moved: { name: string; workspace: string; start: KnownVersion | undefined }[];
  };
  /** Asks a person for the options that are not given. */
  ask?: Ask;
  /** Pass changed files through the project's Prettier. */
  format?: boolean;
  /** Told what is being worked on, for a progress line. */
  onProgress?: (message: string) => void;
}

export const EMPTY_REQUEST: Request = {
  packages: [],
  only: [],
  skip: [],
  optional: false,
  include: [],
  exclude: [],
  options: {},
  registries: [],
};
