import ShallowRenderer from 'react-test-renderer/shallow';
