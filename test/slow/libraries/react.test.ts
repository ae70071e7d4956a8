import { expect, test } from 'vitest';
import { install, node, tsc } from '../../support/packages.js';
import { project } from '../../support/project.js';

const manifest = (major) => ({
  dependencies: Object.fromEntries(
    ['react', 'react-dom', '@types/react', '@types/react-dom'].map((name) => [name, `^${major}.0.0`]),
  ),
});

const FILES = {
  '.gitignore': 'out\n',
  'tsconfig.json': {
    compilerOptions: {
      strict: true,
      jsx: 'react-jsx',
      module: 'node16',
      allowJs: true,
      skipLibCheck: true,
      types: [],
      rootDir: 'src',
      outDir: 'out',
    },
    include: ['src'],
  },
  'run.cjs': `
const { JSDOM } = require('jsdom');
const { window } = new JSDOM('<div id="root"></div><div id="hydrated"><b>0</b></div><div id="legacy"></div>');
Object.assign(globalThis, { window, document: window.document, events: [] });
globalThis.navigator ??= window.navigator;
require('./out/main.js');
// React works in slices, so turns of the event loop count, not time.
const settle = async () => {
  for (let turn = 0; turn < 100; turn++) await new Promise((resolve) => setTimeout(resolve));
};
settle().then(async () => {
  for (const element of document.querySelectorAll('b, button')) element.click();
  await settle();
  console.log(JSON.stringify({ html: document.body.innerHTML, events: events.sort() }));
  process.exit(0);
});
`,
  'src/parts.tsx': `
import React, { ReactChild, ReactText, Reducer, RefObject, SFC, VFC, useEffect, useReducer, useRef } from 'react';

declare const events: string[];

export const Panel: SFC<{ title: ReactText }> = ({ title, children }) => <section title={String(title)}>{children}</section>;

export function Tags({ tags, tone }: { tags?: string[]; tone?: 'calm' | 'loud' }): JSX.Element {
  const [count, add] = useReducer<Reducer<number, number>>((sum, step) => sum + step, 0);
  useEffect(() => void events.push('tags changed'), [tags]);
  return <button className={tone} onClick={() => add(2)}>{count} of {tags?.length}</button>;
}
Tags.defaultProps = { tags: [], tone: 'calm' };

const Field: VFC<{ into: RefObject<HTMLInputElement>; label: ReactChild }> = ({ into, label }) => <label>{label}<input ref={into} /></label>;

export function Form() {
  const input = useRef<HTMLInputElement>(null);
  const form = useRef<HTMLElement | null>();
  useEffect(() => void events.push(\`\${form.current?.tagName} \${input.current?.tagName}\`), []);
  return <form ref={(element) => (form.current = element)}><Field into={input} label="name" /></form>;
}

type Shelf = React.FC & { size?: number };
export const Shelf: Shelf = ({ children }) => (
  <ul>{React.Children.toArray(children).map((child) => React.isValidElement(child) && child.props.title)}</ul>
);

export const Marked = ({ item }: { item: React.ReactElement }) => React.cloneElement(item, { id: item.props.title });

export function Counter() {
  const [count, setCount] = React.useState(0);
  return <b onClick={() => setCount(count + 1)}>{count}</b>;
}
`,
  'src/legacy.jsx': `
import React from 'react';
import { render } from 'react-dom';

const em = React.createFactory('em');

class Legacy extends React.Component {
  componentDidMount() {
    events.push(\`string ref \${this.refs.note.tagName}\`);
  }
  render() {
    return <p ref="note">{em(null, this.props.text)}</p>;
  }
}
Legacy.defaultProps = { text: 'old' };

const container = document.getElementById('legacy');
render(<Legacy />, container);
events.push(\`at once: \${container.textContent}\`);
`,
  'src/main.tsx': `
import ReactDOM from 'react-dom';
import './legacy';
import { Counter, Form, Marked, Panel, Shelf, Tags } from './parts';

ReactDOM.render(
  <Panel title={1}>
    <Tags />
    <Form />
    <Shelf><i title="a" /></Shelf>
    <Marked item={<i title="b" />} />
  </Panel>,
  document.getElementById('root'),
);
ReactDOM.hydrate(<Counter />, document.getElementById('hydrated'));

function openDialog() {
  const host = document.body.appendChild(document.createElement('aside'));
  ReactDOM.render(<button onClick={() => ReactDOM.unmountComponentAtNode(host)}>close</button>, host);
}
openDialog();
`,
};

const EXPECTED = {
  html:
    '<div id="root"><section title="1"><button class="calm">2 of 0</button><form><label>name<input></label></form><ul>a</ul><i title="b" id="b"></i></section></div>' +
    '<div id="hydrated"><b>1</b></div><div id="legacy"><p><em>old</em></p></div><aside></aside>',
  events: ['FORM INPUT', 'at once: old', 'string ref P', 'tags changed'],
};

function runOn(app, major) {
  install(app.write({ 'package.json': manifest(major) }), `react-${major}`);
  tsc(app);
  return JSON.parse(node(app, 'run.cjs'));
}

test.each([
  [18, []],
  [18, ['--optional']],
  [19, []],
])('an app of React 17 type-checks and renders the same on %i, migrated with %j', async (major, flags) => {
  const app = project(FILES);
  expect(runOn(app, 17)).toEqual(EXPECTED);
  expect(() => runOn(app, major)).toThrow(/error TS/);

  const { findings } = await app.report('react', '--from', '17', ...flags);

  expect(findings).toEqual([]);
  expect(runOn(app, major)).toEqual(EXPECTED);
  expect((await app.report('react', ...flags)).files).toEqual([]);
});
