import { Project, ts } from 'ts-morph';
import type { ModuleGraph } from '../usages/modules/module-graph.js';
import type { TreeFileSystem } from './tree-file-system.js';

/** An empty project over the tree. Its type checker finds the project's own modules as the tracer does. */
export function createProject(fileSystem: TreeFileSystem, graph: Pick<ModuleGraph, 'resolve'>): Project {
  return new Project({
    fileSystem,
    compilerOptions: {
      allowJs: true,
      jsx: ts.JsxEmit.Preserve,
      target: ts.ScriptTarget.Latest,
      module: ts.ModuleKind.Preserve,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      strict: true,
      types: [],
    },
    resolutionHost: (host, getOptions) => ({
      resolveModuleNames: (specifiers, importer) =>
        specifiers.map((specifier) => {
          const own = graph.resolve(fileSystem.pathOf(importer), specifier);
          if (own !== undefined) return { resolvedFileName: fileSystem.nameOf(own) };
          return ts.resolveModuleName(specifier, importer, getOptions(), host).resolvedModule;
        }),
    }),
  });
}
