import type { JSX } from 'react';

export type Views = [JSX.Element, React.JSX.Element, import('react').JSX.Element];

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
      'my-element': object;
    }
  }
}
