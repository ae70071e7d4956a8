export type View = React.FC;
