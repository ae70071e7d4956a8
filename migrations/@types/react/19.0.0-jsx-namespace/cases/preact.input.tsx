import { h } from 'preact';

export const View = (): JSX.Element => <p />;
