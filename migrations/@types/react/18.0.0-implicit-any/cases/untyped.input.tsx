import { Component, useCallback } from 'react';

export function useHandlers() {
  const untyped = useCallback((event) => event.target, []);
  const typed = useCallback((event: Event, count = 1) => count, []);
  const annotated: EventListener = useCallback((event) => event.target, []);
  const generic = useCallback<EventListener>((event) => event.target, []);
  return [untyped, typed, annotated, generic];
}

export class Themed extends Component {
  render() {
    return this.context.color;
  }
}
