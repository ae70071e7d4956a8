import { ReactQueryDevtools } from '@tanstack/react-query-devtools';

export const loadTools = () => import('@tanstack/react-query-devtools/build/lib/index.prod.js');

export const old = <ReactQueryDevtools position="bottom-right" panelPosition="left" toggleButtonProps={{}} />;
export const migrated = <ReactQueryDevtools position="left" />;
