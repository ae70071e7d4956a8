declare module '*.svg' {
  const Icon: () => React.JSX.Element;
  export default Icon;
}
