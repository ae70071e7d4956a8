import TestUtils from 'react-dom/test-utils';

TestUtils.act(() => TestUtils.Simulate.click(button));
