import { defineMigration } from 'depmigrate';

const QUERIES =
  `findAllInRenderedTree findRenderedComponentWithType findRenderedDOMComponentWithClass findRenderedDOMComponentWithTag
  scryRenderedComponentsWithType scryRenderedDOMComponentsWithClass scryRenderedDOMComponentsWithTag
  isCompositeComponent isCompositeComponentWithType isDOMComponent isDOMComponentElement`.split(/\s+/);

const REMOVED: Record<string, string> = {
  Simulate: 'Dispatch a real event, for instance with fireEvent of @testing-library/react.',
  renderIntoDocument: 'Render with createRoot inside act, or with @testing-library/react.',
  isElement: 'Use isValidElement of react.',
  isElementOfType: 'Use isValidElement of react, and compare element.type.',
  mockComponent: "Use the test runner's module mocks.",
  ...Object.fromEntries(QUERIES.map((name) => [name, 'Query the DOM instead.'])),
};

export default defineMigration(({ apply }) => {
  apply(
    [
      { kind: 'moveExport', name: 'act', to: 'react' },
      ...Object.entries(REMOVED).map(
        ([of, advice]) => ({ kind: 'report', of, message: `${of} is gone. ${advice}` }) as const,
      ),
    ],
    { module: 'react-dom/test-utils', interop: true },
  );
});
