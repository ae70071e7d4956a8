export { default } from '../19.0.0-default-props/index.js';
