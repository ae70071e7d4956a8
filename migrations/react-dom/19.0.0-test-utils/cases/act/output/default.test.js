import TestUtils from 'react-dom/test-utils';
import { act } from 'react';

act(() => TestUtils.Simulate.click(button));
