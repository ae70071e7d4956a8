export { default as newId } from 'uuid';
