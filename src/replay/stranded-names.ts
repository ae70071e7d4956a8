import { ts } from 'ts-morph';
import { parseScript } from '../edit/parse-script.js';
import type { PendingFinding } from '../engine/findings.js';
import type { SourceFiles } from '../engine/source-files.js';
import { isIgnored } from '../syntax/ignore-comments.js';
import { globalReferences } from '../syntax/references.js';
import { packageOf } from '../usages/modules/resolver.js';
import { isSourcePath } from '../workspace/sources.js';
import type { Chain } from './run-chain.js';
import { danglingNames, importsIn } from './tokens.js';

/** Findings for code that has come in since and uses a name whose import a migration took away, with no edit to carry over. */
export function strandedNames(
  { tree, stages }: Chain,
  files: SourceFiles,
  reported: PendingFinding[],
): PendingFinding[] {
  const stepOf = new Map(stages.flatMap(({ steps, texts }) => [...texts.keys()].map((path) => [path, steps[0]!])));
  return [...stepOf].flatMap(([path, { entry, site }]) => {
    if (!isSourcePath(path) || !files.canEdit(path) || reported.some((finding) => finding.path === path)) return [];
    const [before = '', after = '', text = ''] = [tree.originalText(path), tree.text(path), files.text(path)];
    const wasOfPackage = (name: string): boolean =>
      importsIn(before)
        .get(name)!
        .some((module) => [site.name, entry.formerly].includes(packageOf(module)));
    // A name that the migrated file goes on using has become a global.
    const isGlobal = (name: string): boolean => danglingNames(before, after).some((other) => other.name === name);
    const dangling = new Set(danglingNames(before, text).map(({ name }) => name));
    const names = [...dangling].filter((name) => wasOfPackage(name) && !isGlobal(name));
    if (names.length === 0) return [];
    const { file } = parseScript(path, text);
    return (
      names
        .flatMap((name) => globalReferences(file, name))
        // Types such as `React.FC` are there without an import.
        .filter((node) => !isIgnored(node) && !ts.findAncestor(node, ts.isTypeNode))
        .map((node) => ({
          path,
          text,
          offset: node.getStart(),
          message: `This uses ${node.text}, whose import the migration has replaced. Import it again, and run again.`,
          migration: entry.id,
        }))
    );
  });
}
