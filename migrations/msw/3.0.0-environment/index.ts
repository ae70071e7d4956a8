import { defineMigration } from 'depmigrate';
import { findWorkerScripts } from '../worker-script.js';

const ADVICE =
  "This worker script is msw 2's, and installing no longer updates it. Replace it: npx msw init <this folder>.";

export default defineMigration((context) => {
  for (const { file, major } of findWorkerScripts(context)) if (major === 2) context.report(file, ADVICE);
});
