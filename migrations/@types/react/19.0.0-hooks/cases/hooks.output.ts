import React, { useReducer, useRef } from 'react';

export function useAll() {
  const refs = [useRef<number>(undefined), React.useRef(undefined), useRef<HTMLElement>(null)];
  useReducer<State, [Action]>(reduce, initial);
  useReducer<State, number, [Action]>(reduce, 0, start);
  useReducer<typeof reduce>(reduce, initial);
  useReducer<State, [Action]>(reduce, initial);
  useReducer(reduce, initial);
  return refs;
}
