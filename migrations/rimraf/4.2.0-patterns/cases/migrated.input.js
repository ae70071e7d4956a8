import { rimraf } from 'rimraf';

await rimraf('logs/*.log', { glob: true });
await rimraf('what?', { glob: false });
await rimraf('what?');
await rimraf(process.argv[2]);
