import { useRef } from 'react';

export const useBox = () => useRef();
