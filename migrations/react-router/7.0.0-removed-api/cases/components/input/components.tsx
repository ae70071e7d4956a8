import type { Router } from '@remix-run/router';
import { createBrowserHistory } from '@remix-run/router';
import { useEffect } from 'react';
import { useFetcher, useNavigate, useNavigation } from 'react-router';
import { RouterProvider } from 'react-router/dom';

export const history = createBrowserHistory();

export function Form({ form }: { form: { formMethod: string } }) {
  const navigate = useNavigate();
  const { formMethod } = useNavigation();
  const fetcher = useFetcher();
  useEffect(() => navigate('/home'), [navigate]);
  useEffect(() => {
    if (!form) return navigate('/login');
    navigate('/');
  });
  if (fetcher.formMethod === 'put' || fetcher.formMethod === 'PUT') return null;
  return <a onClick={() => navigate(-1)}>{formMethod === 'post' || form.formMethod === 'post'}</a>;
}

export const route = { path: '/', shouldRevalidate: ({ formMethod }) => formMethod !== 'get' };
export const Root = ({ router }: { router: Router }) => <RouterProvider router={router} fallbackElement={<p />} />;
