import { type UseMutationOptions, useMutation } from '@tanstack/react-query';

export function useSave(options: UseMutationOptions) {
  return useMutation({
    onSuccess: (data, variables, context) => options.onSuccess?.(data, variables, context),
    onError: (...args) => options.onError?.(...args),
  });
}
