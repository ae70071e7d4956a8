import { BrowserRouter, Link, Route } from 'react-router';

export const app = (
  <BrowserRouter future={{ v7_relativeSplatPath: true }}>
    <Route path="shelf/*" element={<Link to="top" />} />
  </BrowserRouter>
);
