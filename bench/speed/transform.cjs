// The job as a jscodeshift transform, with an early text check.
module.exports = ({ source }, { jscodeshift: j }, options) => {
  if (!source.includes(options.old)) return null;
  const root = j(source);
  const imported = root
    .find(j.ImportDeclaration, { source: { value: options.module } })
    .find(j.ImportSpecifier, { imported: { name: options.old } });
  if (imported.size() === 0) return null;
  root
    .find(j.Identifier, { name: options.old })
    .filter(({ name }) => name !== 'property' && name !== 'key')
    .forEach(({ node }) => void (node.name = options.new));
  return root.toSource();
};
