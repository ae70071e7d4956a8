import { posix } from 'node:path';
import { type MigrationContext, editJson } from 'depmigrate';

/** Reports each `engines.node` that admits a Node older than this major. */
export function reportOlderNode(context: MigrationContext, major: number, message: string): void {
  for (const workspace of context.workspaces) {
    const manifest = editJson(context.tree, posix.join(workspace, 'package.json'));
    const range = manifest.get(['engines', 'node']);
    if (typeof range !== 'string') continue;
    const lowest = range.split('||').map((part) => Number(/^[\s>=^~v]*(\d+)/.exec(part)?.[1]));
    if (lowest.some((other) => other < major)) context.report(manifest.placeOf(['engines', 'node']), message);
  }
}
