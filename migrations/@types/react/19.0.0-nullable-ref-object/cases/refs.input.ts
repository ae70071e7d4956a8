import type { MutableRefObject, RefObject } from 'react';

type Maybe = HTMLElement | null;

export type Widened = [RefObject<HTMLElement>, React.RefObject<() => void>, RefObject<RefObject<number>>];
export type Kept = [RefObject<HTMLElement | null>, RefObject<any>, RefObject<Maybe>, MutableRefObject<number>];
export type Inside<R> = R extends RefObject<infer T> ? T : never;
