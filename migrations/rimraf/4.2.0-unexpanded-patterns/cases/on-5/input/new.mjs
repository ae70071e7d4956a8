import { rimraf } from 'rimraf';

await rimraf('logs/*.log');
await rimraf('logs/*.log', { glob: true });
await rimraf(process.argv[2]);
