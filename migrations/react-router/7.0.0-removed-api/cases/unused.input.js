import { json, redirect } from 'react-router';

export const action = () => redirect('/');
