export { type GoldenCase, loadCases } from './load-cases.js';
