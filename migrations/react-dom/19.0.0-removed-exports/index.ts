import { defineMigration } from 'depmigrate';

const REMOVED: Record<string, Record<string, string>> = {
  'react-dom': {
    findDOMNode: 'Put a ref on the element, and read ref.current.',
    unstable_renderSubtreeIntoContainer: 'Render a portal with createPortal.',
    unstable_createEventHandle: 'Add the listener in an effect.',
    unstable_flushControlled: 'Use flushSync.',
    unstable_runWithPriority: 'Use startTransition or flushSync.',
    __SECRET_INTERNALS_DO_NOT_USE_OR_YOU_WILL_BE_FIRED: 'Nothing public replaces it.',
    Renderer: 'Use the type Root of react-dom/client.',
  },
  'react-dom/server': {
    renderToNodeStream: 'Use renderToPipeableStream.',
    renderToStaticNodeStream: 'Use renderToStaticMarkup or renderToPipeableStream.',
  },
};

export default defineMigration(({ apply }) => {
  for (const [module, names] of Object.entries(REMOVED)) {
    apply(
      Object.entries(names).map(([of, advice]) => ({ kind: 'report', of, message: `${of} is gone. ${advice}` })),
      { module, interop: true, escapes: 'never' },
    );
  }
  apply([{ kind: 'moveExport', name: 'Container', to: 'react-dom/client' }], { interop: true, escapes: 'never' });
});
