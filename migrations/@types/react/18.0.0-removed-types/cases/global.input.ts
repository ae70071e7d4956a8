export type View = React.SFC;
