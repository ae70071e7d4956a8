import { Link, useBlocker, unstable_usePrompt, useNavigate } from 'react-router';

export function Card() {
  const navigate = useNavigate();
  useBlocker(true);
  unstable_usePrompt({ when: true, message: 'Leave?' });
  return <Link to="/" viewTransition onClick={() => navigate('/', { flushSync: true })} />;
}
