import type { MutableRefObject, RefObject } from 'react';

type Maybe = HTMLElement | null;

export type Widened = [RefObject<HTMLElement | null>, React.RefObject<(() => void) | null>, RefObject<RefObject<number | null> | null>];
export type Kept = [RefObject<HTMLElement | null>, RefObject<any>, RefObject<Maybe>, MutableRefObject<number>];
export type Inside<R> = R extends RefObject<infer T> ? T : never;
