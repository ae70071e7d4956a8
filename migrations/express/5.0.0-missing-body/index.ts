import { code, defineMigration, pathOf, syntax } from 'depmigrate';
import { Handlers } from '../handlers.js';
import { insertBelow } from '../nodes.js';
import { testsForMissingBody, unguardedReads } from './reads.js';
import { findSetUps } from './set-ups.js';

export default defineMigration((context) => {
  const handlers = new Handlers(context);
  const setUps = findSetUps(handlers);
  const reads = setUps.length > 0 ? unguardedReads(handlers) : [];
  if (reads.length === 0) return;
  const canDefault = !testsForMissingBody(handlers);
  for (const { parser, mount, member } of setUps) {
    // A parser on one route serves that route's handlers alone, where those are in sight.
    const own = member && member.key !== 'use' ? handlers.of(member) : [];
    const [read] = syntax.isFunction(own.at(-1)) ? unguardedReads(handlers, own.filter(syntax.isFunction)) : reads;
    if (!read) continue;
    if (mount && canDefault) {
      const start = `${mount.owner}.use(${mount.path && `${mount.path}, `}`;
      insertBelow(context, mount.statement, code`${start}(req, _res, next) => {\n  req.body ??= {};\n  next();\n});`);
    } else {
      const advice = `Without a body, this parser now leaves req.body undefined, not {}, and ${pathOf(read)} uses it untested. To keep {}, follow the parser with (req, res, next) => { req.body ??= {}; next(); }.`;
      context.report(parser, advice);
    }
  }
});
