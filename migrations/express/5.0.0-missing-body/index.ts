import { code, defineMigration } from 'depmigrate';
import type { Node } from 'ts-morph';
import { pathOf as fileOf } from '../../common/declared.js';
import { isFunction } from '../../common/nodes.js';
import { Handlers } from '../handlers.js';
import { insertBelow } from '../nodes.js';
import { type SetUp, findSetUps } from './set-ups.js';
import { testsForMissingBody, unguardedReads } from './reads.js';

export default defineMigration((context) => {
  const handlers = new Handlers(context);
  const setUps = findSetUps(handlers);
  const reads = setUps.length > 0 ? unguardedReads(handlers) : [];
  if (reads.length === 0) return;
  const canDefault = !testsForMissingBody(handlers);
  for (const setUp of setUps) {
    const { parser, mount, member } = setUp;
    const [first] = member && member.key !== 'use' ? routeReads(setUp) : reads;
    if (!first) continue;
    if (mount && canDefault) {
      const path = mount.path ? `${mount.path.getText()}, ` : '';
      const added = code`${mount.owner.getText()}.use(${path}(req, _res, next) => {\n  req.body ??= {};\n  next();\n});`;
      insertBelow(context, mount.statement, added);
    } else {
      context.report(
        parser,
        `Without a body, this parser now leaves req.body undefined, not {}, and ${fileOf(context, first)} uses it untested. To keep {}, follow the parser with (req, res, next) => { req.body ??= {}; next(); }.`,
      );
    }
  }

  /** A parser on one route serves that route's handlers alone, where those are in sight. */
  function routeReads({ member }: SetUp): Node[] {
    const sources = handlers.of(member!);
    return isFunction(sources.at(-1)) ? unguardedReads(handlers, sources.filter(isFunction)) : reads;
  }
});
