import { useQuery } from '@tanstack/react-query';

export const useIsWaiting = () => useQuery({ queryKey: ['book'] }).isLoading;

vi.mocked(useQuery).mockReturnValue({ isLoading: true });
