import { type MigrationContext, defineMigration } from 'depmigrate';
import { type Handler, findHandlers } from '../handlers.js';
import { rewriteCompositions } from './compositions.js';
import { findResolvers } from './find-resolvers.js';
import { convertListeners } from './listeners.js';
import { convertResolver } from './resolver.js';
import { followRequests, handsRequestOn, reportStrayRequests } from './requests-elsewhere.js';
import { rewriteUnhandledCallbacks } from './unhandled.js';

export default defineMigration((context) => {
  const handlers = findHandlers(context);
  const hasOldCode = handlers.some(({ namespace }) => namespace === 'rest');
  const resolvers = findResolvers(context, handlers);
  const hasStrays = hasOldCode && [...resolvers.keys()].some(handsRequestOn);
  const delayed = rewriteCompositions(context, [...resolvers.keys()]);
  const handedOn = [...resolvers].flatMap(([fn, served]) =>
    convertResolver(context, fn, { handlers: served, delayed }),
  );
  followRequests(context, [...handedOn, ...convertListeners(context, hasOldCode)]);
  rewriteUnhandledCallbacks(context, hasOldCode);
  for (const handler of handlers) reorderTypeArguments(context, handler);
  context.apply([{ kind: 'renameExport', from: 'rest', to: 'http' }]);
  if (hasStrays) reportStrayRequests(context);
});

/** `rest.get<Body, Params>` is `http.get<Params, Body>`. */
function reorderTypeArguments({ edit }: MigrationContext, { call, namespace, certain }: Handler): void {
  const [body, params] = call.getTypeArguments();
  if (namespace !== 'rest' || !certain || !body) return;
  // The body's type is not itself replaced, since a cast in the resolver may repeat it.
  const opening = { file: call, start: body.getPos() - 1, end: body.getStart() };
  if (!params) return edit.replace(opening, [opening, edit.addImport(call, 'msw', 'PathParams', { type: true }), ', ']);
  const between = { file: call, start: body.getEnd(), end: params.getStart() };
  edit.replace({ file: call, start: body.getStart(), end: params.getEnd() }, [params, between, body]);
}
