import { useSession, useSignIn, useSignOut } from 'sessions';

const useOwn = () => ({ mutate() {}, isLoading: false });

export function useAccount() {
  const signIn = useSignIn();
  const { mutateAsync, isLoading: isLeaving } = useSignOut();
  const session = useSession();
  const own = useOwn();
  return [signIn.mutate, signIn.isLoading, mutateAsync, isLeaving, session.isLoading, own.mutate, own.isLoading];
}
