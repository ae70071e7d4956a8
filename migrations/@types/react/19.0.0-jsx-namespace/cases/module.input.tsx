import { useState } from 'react';

export const View = (): JSX.Element => <p>{useState(0)[0]}</p>;
export interface Tags extends JSX.IntrinsicElements {}
