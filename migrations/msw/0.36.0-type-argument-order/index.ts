import { defineMigration } from 'depmigrate';
import { findHandlers } from '../handlers.js';

export default defineMigration((context) => {
  const { edit, report } = context;
  for (const { call, namespace, certain } of findHandlers(context)) {
    const [, response, params] = call.getTypeArguments();
    if (namespace !== 'rest' || !response) continue;
    if (!certain) report(call, 'If this is a handler of msw, swap its second and third type arguments.');
    else if (!params)
      edit.replace(response, [edit.addImport(call, 'msw', 'PathParams', { type: true }), ', ', response]);
    else edit.replace({ file: call, start: response.getStart(), end: params.getEnd() }, [params, ', ', response]);
  }
});
