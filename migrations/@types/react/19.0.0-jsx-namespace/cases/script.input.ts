declare module '*.svg' {
  const Icon: () => JSX.Element;
  export default Icon;
}
