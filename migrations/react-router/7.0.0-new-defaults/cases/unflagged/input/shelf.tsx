import { Link, Route, Routes } from 'react-router';

export default function Shelf() {
  return (
    <>
      <Link to="top" />
      <Link to="/shelf/bottom" />
      <Routes>
        <Route path="top" element={<Link to="left" />} />
      </Routes>
    </>
  );
}
