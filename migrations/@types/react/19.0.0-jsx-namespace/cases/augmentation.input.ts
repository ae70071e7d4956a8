export {};

declare global {
  namespace JSX {
    interface IntrinsicElements {
      'my-element': object;
    }
  }
}
