import { defineMigration, openData, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import { reactCalls, spellings } from '../react-names.js';

export default defineMigration((context) => {
  const { report, files, tree } = context;
  // Such code does no harm and is often in every file, so one finding stands for all of it.
  const [first, ...others] = spellings(context, 'propTypes').filter(
    (name) => Node.isPropertyDeclaration(name.getParent()) || syntax.isWritten(name.getParent()),
  );
  const more = others.length > 0 ? `, here or in the ${others.length} other place${others.length > 1 ? 's' : ''}` : '';
  if (first)
    report(first, `React no longer checks propTypes${more}. Where the checks matter, move them to TypeScript.`);

  for (const guard of reactCalls(context, 'isValidElement')) {
    const hasFallback = /props\.ref\b/.test(guard.getSourceFile().getFullText());
    const uses = hasFallback ? [] : guard.getArguments().flatMap(syntax.declarations).flatMap(syntax.references);
    for (const read of uses.map(syntax.memberOf).filter(Node.isPropertyAccessExpression)) {
      if (read.getName() === 'ref')
        report(read.getNameNode(), 'Reading element.ref logs an error now. Read element.props.ref.');
    }
  }

  for (const config of files('**/tsconfig.json').flatMap((path) => openData(tree, path) ?? [])) {
    const option = (name: string): unknown => config.get(['compilerOptions', name]);
    if (option('jsx') === 'react' && !option('noEmit') && !option('jsxFactory'))
      report(
        config.placeOf(['compilerOptions', 'jsx']),
        'React 19 warns about the old JSX transform. Use "react-jsx".',
      );
  }
});
