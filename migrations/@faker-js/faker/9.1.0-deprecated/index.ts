// A project that starts on 8 never sees that version's entry, so `name` and `address` are renamed here too.
export { default } from '../10.0.0-removed/index.js';
