export { http as rest } from 'msw';
