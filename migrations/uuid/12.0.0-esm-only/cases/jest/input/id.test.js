import './id.js';
import 'uuid';
