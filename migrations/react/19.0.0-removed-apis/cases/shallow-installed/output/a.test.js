import ShallowRenderer from 'react-shallow-renderer';
