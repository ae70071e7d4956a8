import { useQuery } from '@tanstack/react-query';

export const useIsWaiting = () => useQuery(['book'], () => 1, { enabled: false }).isLoading;
