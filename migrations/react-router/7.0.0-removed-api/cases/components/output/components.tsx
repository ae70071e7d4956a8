import { createBrowserHistory } from '@remix-run/router';
import { useEffect } from 'react';
import { type DataRouter, useFetcher, useNavigate, useNavigation } from 'react-router';
import { RouterProvider } from 'react-router/dom';

export const history = createBrowserHistory();

export function Form({ form }: { form: { formMethod: string } }) {
  const navigate = useNavigate();
  const { formMethod } = useNavigation();
  const fetcher = useFetcher();
  useEffect(() => {
    navigate('/home');
  }, [navigate]);
  useEffect(() => {
    if (!form) return void navigate('/login');
    navigate('/');
  });
  if (fetcher.formMethod === 'put' || fetcher.formMethod === 'PUT') return null;
  return <a onClick={() => navigate(-1)}>{formMethod === 'POST' || form.formMethod === 'post'}</a>;
}

export const route = { path: '/', shouldRevalidate: ({ formMethod }) => formMethod !== 'GET' };
export const Root = ({ router }: { router: DataRouter }) => <RouterProvider router={router} fallbackElement={<p />} />;
