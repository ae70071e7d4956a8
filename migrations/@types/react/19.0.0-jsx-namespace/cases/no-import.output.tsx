'use client';
import type { JSX } from 'react';

export const View = (): JSX.Element => <p />;
