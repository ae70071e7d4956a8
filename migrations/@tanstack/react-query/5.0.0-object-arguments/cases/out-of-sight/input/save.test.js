import { QueryClient } from '@tanstack/react-query';

const invalidate = vi.spyOn(new QueryClient(), 'invalidateQueries');
expect(invalidate).toHaveBeenCalledWith(['books']);
expect(invalidate).toHaveBeenCalledWith({ queryKey: ['books'] });
