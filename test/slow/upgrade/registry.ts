import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import { main } from '../../../src/cli/main.js';
import { installed } from '../../support/packages.js';

async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server.address().port;
}

/**
 * Starts Verdaccio on loopback, with no uplink, and a second server that drops each connection. `env` points the package
 * managers at the first, and keeps their config and caches in a temporary folder.
 */
export async function startRegistry() {
  const tools = installed('upgrade-tools');
  const home = mkdtempSync(join(tmpdir(), 'depmigrate-registry-'));
  const [dead, spare] = [createServer((socket) => socket.destroy()), createServer()];
  const [deadPort, port] = [await listen(dead), await listen(spare)];
  await once(spare.close(), 'close');
  const url = `http://127.0.0.1:${port}/`;
  const config = {
    storage: './storage',
    web: { enable: false },
    packages: { '**': { access: '$all', publish: '$all' } },
    log: { type: 'stdout', level: 'fatal' },
  };
  writeFileSync(join(home, 'config.yaml'), JSON.stringify(config));
  writeFileSync(
    join(home, 'npmrc'),
    `registry=${url}\n//127.0.0.1:${port}/:_authToken=test\nupdate-notifier=false\naudit=false\n`,
  );
  const inherited = Object.keys(process.env).filter((key) => /^(p?npm_|(https?|all)_proxy$)/i.test(key));
  const env = {
    ...process.env,
    ...Object.fromEntries(inherited.map((key) => [key, undefined])),
    ...Object.fromEntries(
      ['HOME', ...['CACHE', 'DATA', 'STATE', 'CONFIG'].map((kind) => `XDG_${kind}_HOME`)].map((key) => [key, home]),
    ),
    PATH: join(tools, '.bin') + delimiter + process.env.PATH,
    CI: 'true',
    npm_config_userconfig: join(home, 'npmrc'),
    npm_config_globalconfig: join(home, 'no-npmrc'),
    npm_config_cache: join(home, 'npm'),
  };
  const args = [join(tools, 'verdaccio/bin/verdaccio'), '--config', join(home, 'config.yaml'), '--listen', url];
  const server = spawn(process.execPath, args, { env, stdio: 'ignore' });
  while (!(await fetch(`${url}-/ping`).catch(() => undefined))) {
    if (server.exitCode !== null) throw new Error('Verdaccio did not start.');
    await setTimeout(200);
  }
  const exec = (cwd, program, ...list) => promisify(execFile)(program, list, { cwd, env });
  return {
    env,
    url,
    home,
    exec,
    deadUrl: `http://127.0.0.1:${deadPort}/`,
    async publish(manifest, files) {
      const folder = mkdtempSync(join(home, 'package-'));
      for (const [path, content] of Object.entries({ 'package.json': manifest, ...files })) {
        mkdirSync(dirname(join(folder, path)), { recursive: true });
        writeFileSync(join(folder, path), typeof content === 'string' ? content : JSON.stringify(content));
      }
      await exec(folder, 'npm', 'publish', '--ignore-scripts');
    },
    async stop() {
      dead.close();
      server.kill();
      await once(server, 'exit');
      rmSync(home, { recursive: true, force: true });
    },
  };
}

/** Runs the command in this process with more environment variables, which the programs that it starts get too. */
export async function runWith(app, env, ...args) {
  const output = { stdout: '', stderr: '' };
  const stream = (name) => ({ write: (chunk) => (output[name] += chunk) });
  const code = await main(args, { cwd: app.root, env, stdout: stream('stdout'), stderr: stream('stderr') });
  return { code, ...output };
}
