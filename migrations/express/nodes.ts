import { type Code, type MigrationContext, code, pathOf, syntax } from 'depmigrate';
import { Node, type SourceFile } from 'ts-morph';

/** The access, named or computed, that reads a member of an expression. */
export function accessOn(node: Node): Node | undefined {
  const access = syntax.outer(node).getParent();
  const isComputed = Node.isElementAccessExpression(access) && access.getExpression() === syntax.outer(node);
  return isComputed ? access : syntax.memberOf(node);
}

/** The tokens at which a pattern's matches start. This wraps far fewer nodes than a walk through the files. */
export function tokensAt(files: SourceFile[], pattern: RegExp): Node[] {
  return files.flatMap((file) =>
    [...file.getFullText().matchAll(pattern)].flatMap(({ index }) => file.getDescendantAtPos(index) ?? []),
  );
}

/** The folders that hold a node's file, from the root down. */
export function foldersAbove(node: Node): string[] {
  const parts = pathOf(node).split('/');
  return parts.map((_, depth) => parts.slice(0, depth).join('/') || '.');
}

/** Adds a statement on the line after another, whose comment stays with it. */
export function insertBelow({ edit }: MigrationContext, statement: Node, added: Code): void {
  const end = statement.getTrailingCommentRanges().at(-1)?.getEnd() ?? statement.getEnd();
  const whole = { file: statement, start: statement.getStart(), end };
  edit.replace(whole, code`${whole}\n${added}`);
}
