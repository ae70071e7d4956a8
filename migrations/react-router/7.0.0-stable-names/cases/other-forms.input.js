import React from 'react';
import { NavLink, useSubmit } from 'react-router';

export const tab = React.createElement(NavLink, { to: '/inbox', unstable_viewTransition: true });
export const useSend = (form) => useSubmit()(form, { viewTransition: false, unstable_viewTransition: true });
