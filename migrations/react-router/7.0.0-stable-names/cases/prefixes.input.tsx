import { Link, unstable_useBlocker as useBlocker, unstable_usePrompt, useNavigate } from 'react-router';

export function Card() {
  const navigate = useNavigate();
  useBlocker(true);
  unstable_usePrompt({ when: true, message: 'Leave?' });
  return <Link to="/" unstable_viewTransition onClick={() => navigate('/', { unstable_flushSync: true })} />;
}
