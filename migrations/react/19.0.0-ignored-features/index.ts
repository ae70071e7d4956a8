import { defineMigration, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import { openJson } from '../../common/open-json.js';
import { isReactFile, reactUsages } from '../react-names.js';

export default defineMigration((context) => {
  const { report, filesWith, files, tree } = context;
  // Such code does no harm and is often in every file, so one finding stands for all of it.
  const [first, ...others] = filesWith('propTypes')
    .filter(isReactFile)
    .flatMap((file) => syntax.identifiers(file, 'propTypes'))
    .filter(
      (name) =>
        Node.isPropertyDeclaration(name.getParent()) ||
        (Node.isPropertyAccessExpression(name.getParent()) && syntax.isWritten(name.getParent())),
    );
  const more =
    others.length > 0 ? `, here or in the ${others.length} other ${others.length > 1 ? 'places' : 'place'}` : '';
  if (first)
    report(first, `React no longer checks propTypes${more}. Where the checks matter, move them to TypeScript.`);

  for (const { node } of reactUsages(context, ['isValidElement()'])) {
    const [element] = Node.isCallExpression(node) ? node.getArguments() : [];
    const [declared] = element ? syntax.declarations(element) : [];
    for (const use of declared ? syntax.references(declared) : []) {
      const access = syntax.outer(use).getParent();
      const isFallback = /props\.ref\b/.test(use.getSourceFile().getFullText());
      if (Node.isPropertyAccessExpression(access) && access.getName() === 'ref' && !isFallback)
        report(access.getNameNode(), 'Reading element.ref logs an error now. Read element.props.ref.');
    }
  }

  for (const path of files('**/tsconfig.json')) {
    if (!/"jsx"\s*:\s*"react"/.test(tree.read(path, 'utf8') ?? '')) continue;
    const config = openJson(tree, path);
    if (
      config?.get(['compilerOptions', 'jsx']) === 'react' &&
      !config.get(['compilerOptions', 'noEmit']) &&
      !config.get(['compilerOptions', 'jsxFactory'])
    )
      report(
        config.placeOf(['compilerOptions', 'jsx']),
        'React 19 warns about the old JSX transform. Set "jsx" to "react-jsx".',
      );
  }
});
