// The job as a jscodeshift transform, with an early text check.
module.exports = ({ source }, { jscodeshift: j }, options) => {
  if (!source.includes(options.old)) return null;
  const root = j(source);
  const imports = root.find(j.ImportDeclaration, { source: { value: options.module } });
  const isImported = imports.find(j.ImportSpecifier, { imported: { name: options.old } }).size() > 0;
  const namespaces = imports
    .find(j.ImportNamespaceSpecifier)
    .nodes()
    .map(({ local }) => local.name);
  const names = root
    .find(j.Identifier, { name: options.old })
    .filter(({ name, parent }) =>
      name === 'property' ? namespaces.includes(parent.node.object.name) : isImported && name !== 'key',
    )
    .forEach(({ node }) => void (node.name = options.new));
  return names.size() > 0 ? root.toSource() : null;
};
