import React from 'react';
import { act } from 'react';

act(() => root.render(<App />));
