import { ReactQueryDevtools } from '@tanstack/react-query-devtools';

export const loadTools = () => import('@tanstack/react-query-devtools/production');

export const old = <ReactQueryDevtools buttonPosition="bottom-right" position="left" toggleButtonProps={{}} />;
export const migrated = <ReactQueryDevtools position="left" />;
