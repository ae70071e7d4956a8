import { execFile, execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import http from 'node:http';
import https from 'node:https';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { main } from '../../../src/cli/main.js';
import { installed } from '../../support/packages.js';

async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server.address().port;
}

const DAY = 24 * 60 * 60 * 1000;

/**
 * A package registry on loopback. `asked` lists the paths that it was asked for. With `token` it wants that login, and
 * with `isSecure` it speaks TLS under a `certificate` of its own.
 */
export async function serveRegistry({ token, isSecure } = {}) {
  const home = mkdtempSync(join(tmpdir(), 'depmigrate-registry-'));
  const [documents, asked] = [new Map(), []];
  const answer = (request, response) => {
    const path = decodeURIComponent(request.url).slice(1);
    asked.push(path);
    const status = token && request.headers.authorization !== `Bearer ${token}` ? 401 : documents.has(path) ? 200 : 404;
    const body = status === 200 ? documents.get(path) : { error: 'refused' };
    response.writeHead(status, { 'content-type': Buffer.isBuffer(body) ? 'application/gzip' : 'application/json' });
    response.end(Buffer.isBuffer(body) ? body : JSON.stringify(body));
  };
  const tls = isSecure && certify(home);
  const server = tls ? https.createServer(tls, answer) : http.createServer(answer);
  const url = `${tls ? 'https' : 'http'}://127.0.0.1:${await listen(server)}/`;
  return {
    url,
    home,
    asked,
    certificate: tls && tls.authority,
    /** The last version to be published is the latest. */
    publish(manifest, files = { 'index.js': '' }, { daysOld = 100 } = {}) {
      const { name, version } = manifest;
      const tarball = pack(home, { 'package.json': manifest, ...files });
      const path = `${name}/-/${name.split('/').at(-1)}-${version}.tgz`;
      const digest = (kind, encoding) => createHash(kind).update(tarball).digest(encoding);
      const dist = {
        tarball: url + path,
        shasum: digest('sha1', 'hex'),
        integrity: `sha512-${digest('sha512', 'base64')}`,
      };
      const { versions, time } = documents.get(name) ?? {};
      documents.set(path, tarball).set(name, {
        name,
        'dist-tags': { latest: version },
        versions: { ...versions, [version]: { ...manifest, dist, hasInstallScript: manifest.scripts && true } },
        time: {
          ...time,
          modified: new Date().toISOString(),
          [version]: new Date(Date.now() - daysOld * DAY).toISOString(),
        },
      });
    },
    stop() {
      server.close().closeAllConnections();
      rmSync(home, { recursive: true, force: true });
    },
  };
}

function pack(home, files) {
  const folder = mkdtempSync(join(home, 'package-'));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, 'package', path)), { recursive: true });
    writeFileSync(join(folder, 'package', path), typeof content === 'string' ? content : JSON.stringify(content));
  }
  return execFileSync('tar', ['-cz', 'package'], { cwd: folder });
}

/** A server's key and certificate, and the authority that has signed it. */
function certify(cwd) {
  const make = (name, more) => {
    const args = `req -x509 -newkey rsa:2048 -nodes -days 2 -subj /CN=${name} -keyout ${name}.key -out ${name}.pem ${more}`;
    execFileSync('openssl', args.trim().split(' '), { cwd, stdio: 'ignore' });
    return readFileSync(join(cwd, `${name}.pem`), 'utf8');
  };
  const authority = make('authority', '');
  const cert = make(
    'server',
    '-CA authority.pem -CAkey authority.key -addext subjectAltName=IP:127.0.0.1 -addext basicConstraints=CA:false',
  );
  return { authority, cert, key: readFileSync(join(cwd, 'server.key'), 'utf8') };
}

/**
 * A registry, and a second server that drops each connection. `env` points the package managers at the first, and keeps
 * their config and caches in a temporary folder.
 */
export async function startRegistry() {
  const registry = await serveRegistry();
  const { url, home } = registry;
  const dead = createServer((socket) => socket.destroy());
  writeFileSync(join(home, '.npmrc'), `registry=${url}\nupdate-notifier=false\naudit=false\n`);
  const inherited = Object.keys(process.env).filter((key) => /^(p?npm_|(https?|all)_proxy$)/i.test(key));
  const person = { NAME: 'Test', EMAIL: 'test@example.com' };
  const env = {
    ...process.env,
    ...Object.fromEntries(inherited.map((key) => [key, undefined])),
    ...Object.fromEntries(
      ['HOME', ...['CACHE', 'DATA', 'STATE', 'CONFIG'].map((kind) => `XDG_${kind}_HOME`)].map((key) => [key, home]),
    ),
    ...Object.fromEntries(
      ['AUTHOR', 'COMMITTER'].flatMap((role) =>
        Object.entries(person).map(([key, value]) => [`GIT_${role}_${key}`, value]),
      ),
    ),
    PATH: join(installed('pnpm-10'), '.bin') + delimiter + process.env.PATH,
    CI: 'true',
    npm_config_userconfig: join(home, '.npmrc'),
    npm_config_globalconfig: join(home, 'no-npmrc'),
    npm_config_cache: join(home, 'npm'),
  };
  return {
    ...registry,
    env,
    exec: (cwd, program, ...list) => promisify(execFile)(program, list, { cwd, env }),
    deadUrl: `http://127.0.0.1:${await listen(dead)}/`,
    stop() {
      dead.close();
      registry.stop();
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
