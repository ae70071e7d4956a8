import { useCallback } from 'react';

export function useHandler() {
  const handler = useCallback((event) => event.target, []);
  return handler;
}
