'use client';

export const View = (): JSX.Element => <p />;
