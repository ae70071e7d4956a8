import type { ts } from 'ts-morph';
import { remember } from '../collections.js';
import type { Codebase } from './codebase.js';
import { type Query, trace } from './trace.js';
import type { Trace } from './tracer.js';

const traces = new WeakMap<object, Map<string, Trace>>();
const ids = new WeakMap<ts.Node, number>();
let lastId = 0;

/** As `trace`. The entries of a package ask the same questions, which are answered once for as long as no file changes. */
export function traceOnce(codebase: Codebase, query: Query): Trace {
  const key = JSON.stringify({ ...query, from: query.from?.map((node) => remember(ids, node, () => ++lastId)) });
  return remember(
    remember(traces, codebase.graph.epoch, () => new Map()),
    key,
    () => trace(codebase, query),
  );
}
