process.on('exit', () =>
  require('node:fs').appendFileSync(process.env.MEMORY_LOG, `${process.resourceUsage().maxRSS}\n`),
);
