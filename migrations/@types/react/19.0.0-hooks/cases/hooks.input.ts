import React, { Reducer, useReducer, useRef } from 'react';

export function useAll() {
  const refs = [useRef<number>(), React.useRef(), useRef<HTMLElement>(null)];
  useReducer<Reducer<State, Action>>(reduce, initial);
  useReducer<React.Reducer<State, Action>, number>(reduce, 0, start);
  useReducer<typeof reduce>(reduce, initial);
  useReducer<State, [Action]>(reduce, initial);
  useReducer(reduce, initial);
  return refs;
}
