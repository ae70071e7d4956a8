import { AsyncLocalStorage } from 'node:async_hooks';
import type * as TsMorph from 'ts-morph';
import { loadDependency } from '../installation.js';

const fileSystems = new AsyncLocalStorage<() => TsMorph.FileSystemHost>();
let forModules: typeof TsMorph | undefined;

/** Calls a user's code so that a `Project` that it makes, with no file system of its own, gets one from `create`. */
export function withFileSystem<Result>(create: () => TsMorph.FileSystemHost, call: () => Result): Result {
  return fileSystems.run(create, call);
}

/** The `ts-morph` that a user's module imports. */
export function tsMorphForModules(): typeof TsMorph {
  const real = loadDependency<typeof TsMorph>('ts-morph');
  return (forModules ??= {
    ...real,
    Project: new Proxy(real.Project, {
      construct(target, [options = {}]: [TsMorph.ProjectOptions?], subclass) {
        const fileSystem = options.useInMemoryFileSystem
          ? undefined
          : (options.fileSystem ?? fileSystems.getStore()?.());
        return Reflect.construct(target, [{ ...options, fileSystem }], subclass) as object;
      },
    }),
  });
}
