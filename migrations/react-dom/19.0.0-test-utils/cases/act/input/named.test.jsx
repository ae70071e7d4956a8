import React from 'react';
import { act } from 'react-dom/test-utils';

act(() => root.render(<App />));
