import { type Tree, editSourceFile, getProjects, updateJson } from 'depmigrate/generators';

const LIBRARY = 'tools/generators/library';

interface LibrarySchema {
  properties: { scope: { enum: string[] } };
}

export default function (tree: Tree): void {
  const tags = [...getProjects(tree).values()].flatMap((project) => project.tags ?? []);
  const scopes = [...new Set(tags.flatMap((tag) => /^scope:(.+)/.exec(tag)?.[1] ?? []))].sort();
  if (scopes.length === 0) throw new Error('No project has a scope: tag.');

  updateJson<LibrarySchema>(tree, `${LIBRARY}/schema.json`, (schema) => {
    schema.properties.scope.enum = scopes;
    return schema;
  });
  editSourceFile(tree, `${LIBRARY}/schema.d.ts`, (file) => {
    const property = file.getInterfaceOrThrow('Schema').getPropertyOrThrow('scope');
    property.setType((writer) =>
      scopes.forEach((scope, index) => writer.conditionalWrite(index > 0, ' | ').quote(scope)),
    );
  });
}
