export { rest } from 'msw';
