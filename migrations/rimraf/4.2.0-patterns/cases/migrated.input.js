import { rimraf } from 'rimraf';

await rimraf('logs/*.log', { glob: true });
await rimraf('what?', { glob: false });
