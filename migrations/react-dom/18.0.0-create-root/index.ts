export { default } from '../19.0.0-create-root/index.js';
