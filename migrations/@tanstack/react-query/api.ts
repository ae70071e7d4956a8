export const PACKAGE = '@tanstack/react-query';
export const FORMER_PACKAGE = 'react-query';

/** The specifiers that offer the API in versions 4 and 5, and those whose hooks wrap it. */
export const MODULES = [PACKAGE, '@tanstack/query-core', '@trpc/react-query', '@trpc/next'];
export const ALL_MODULES = [FORMER_PACKAGE, ...MODULES];
