// Installs the package outside the checkout, as a user would, and tries each copy. It needs npm's registry.
// Arguments pick the ways: `tarball bare`.
import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const ROOT = join(import.meta.dirname, '..');
const TSC = join(ROOT, 'node_modules/.bin/tsc');
const scratch = mkdtempSync(join(tmpdir(), 'katydid-install-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

// `npm run` puts this checkout's packages on the path, where they could stand in for missing ones.
const env = {
  ...process.env,
  PATH: process.env.PATH.split(':')
    .filter((folder) => !folder.includes('node_modules'))
    .join(':'),
};

const FILES = {
  'package.json': '{ "private": true, "type": "module" }',
  'hello.logo': 'waituntil [touch?] chirp\n;; at 1.5 touch 1\n;; expect 1.500 chirp\n',
  'right.ts': `import { check, type Run, simulate } from 'katydid';
const run: Run = simulate('print 6 * 7', { seconds: 1 });
console.log(run.events[0]?.text, check('chrip')[0]?.code);`,
  'wrong.ts': `import { simulate } from 'katydid';
simulate('chirp', { seconds: 'one' });`,
};

function call(cwd, command, ...args) {
  const { error, status, stdout, stderr } = spawnSync(command, args, { cwd, env, encoding: 'utf8' });
  if (error) throw error;
  return { status, stdout, stderr };
}

function outputOf(cwd, command, ...args) {
  const { status, stdout, stderr } = call(cwd, command, ...args);
  assert.equal(status, 0, `${command} ${args.join(' ')} failed:\n${stdout}${stderr}`);
  return stdout.trim();
}

function tarball() {
  const find = () => readdirSync(scratch).find((name) => name.endsWith('.tgz'));
  if (!find()) outputOf(ROOT, 'npm', 'pack', '--pack-destination', scratch);
  return join(scratch, find());
}

function gitUrl() {
  if (outputOf(ROOT, 'git', 'status', '--porcelain')) console.log('     (git gives the last commit only)');
  return `git+${pathToFileURL(ROOT)}#${outputOf(ROOT, 'git', 'rev-parse', 'HEAD')}`;
}

async function checkEditor(folder, command) {
  const server = spawn(command, ['--port', '0', '--no-open'], { cwd: folder, env });
  try {
    let said = '';
    const url = await new Promise((resolve, reject) => {
      server.stderr.on('data', (text) => {
        said += text;
        const [address] = /http:\S+(?=\s)/.exec(said) ?? [];
        if (address) resolve(address);
      });
      server.on('error', reject).on('close', () => reject(new Error(`The server ended:\n${said}`)));
    });
    const get = async (name) => {
      const response = await fetch(url + name);
      assert.equal(response.status, 200, `${name} is not served`);
      return response.text();
    };
    assert.match(await get(''), /<title>Katydid/);
    assert.match(await get('katydid.html'), /<title>Katydid/);
    // The offline copy's list names every file of the site.
    const files = (await get('sw.js')).match(/(?<=url:")[^"]+/g) ?? [];
    assert.ok(
      files.includes('licences.txt') && files.some((name) => name.endsWith('.woff2')),
      'sw.js has no list',
    );
    for (const name of files) await get(name);
  } finally {
    server.kill();
  }
}

function checkCommand(folder, command) {
  const katydid = (...args) => outputOf(folder, command, ...args);
  assert.equal(katydid('--version'), JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).version);
  assert.equal(katydid('run', 'hello.logo', '--wav', 'hello.wav'), '1.500 chirp');
  assert.equal(readFileSync(join(folder, 'hello.wav'), 'latin1').slice(0, 4), 'RIFF');
  for (const verb of ['check', 'test', 'fmt']) katydid(verb, 'hello.logo');
}

/** The port is a name in the new folder, so no real board is ever touched. */
function checkBoardVerbs(folder, command, reason) {
  for (const verb of [['flash'], ['send', 'hello.logo']]) {
    const { status, stderr } = call(folder, command, ...verb, '--port', join(folder, 'no-board'));
    assert.match(stderr, reason);
    assert.match(stderr, /^katydid: .*\n$/, 'It should say one line');
    assert.equal(status, 2);
  }
}

function checkLibrary(folder) {
  for (const [module, resolution] of [
    ['nodenext', 'nodenext'],
    ['esnext', 'bundler'],
  ]) {
    const options = ['--strict', '--module', module, '--moduleResolution', resolution];
    outputOf(folder, TSC, ...options, 'right.ts');
    assert.equal(outputOf(folder, 'node', 'right.js'), '0.000 print 42 unknown-word');
    assert.match(
      call(folder, TSC, ...options, '--noEmit', 'wrong.ts').stdout,
      /^wrong\.ts\(2,\d+\): error TS2322/,
    );
  }
}

const WAYS = {
  tarball: { source: tarball },
  git: { source: gitUrl },
  bare: { source: tarball, flags: ['--omit=optional'] },
  global: { source: tarball, flags: ['--global', '--prefix', '.'] },
};

async function check(name, { source, flags = [] }) {
  const folder = join(scratch, `${name} install`);
  mkdirSync(folder);
  for (const [file, text] of Object.entries(FILES)) writeFileSync(join(folder, file), text);
  outputOf(folder, 'npm', 'install', '--no-audit', '--no-fund', ...flags, source());

  const isGlobal = flags.includes('--global');
  const command = join(folder, isGlobal ? 'bin' : 'node_modules/.bin', 'katydid');
  const installed = join(folder, isGlobal ? 'lib' : '', 'node_modules/katydid');
  for (const file of ['LICENSE', 'dist/cli/licences.txt', 'dist/library/licences.txt', 'firmware/NOTICE.txt'])
    assert.ok(existsSync(join(installed, file)), `${file} is not in the package`);
  await checkEditor(folder, command);
  checkCommand(folder, command);
  checkBoardVerbs(
    folder,
    command,
    flags.includes('--omit=optional') ? /needs the optional package serialport/ : /there is no such port/,
  );
  if (!isGlobal) checkLibrary(folder);
}

const asked = process.argv.slice(2);
if (asked.some((name) => !Object.hasOwn(WAYS, name))) {
  console.error(`Choose from: ${Object.keys(WAYS).join(', ')}.`);
  process.exit(2);
}
for (const name of asked.length > 0 ? asked : Object.keys(WAYS)) {
  const start = performance.now();
  try {
    await check(name, WAYS[name]);
    console.log(`ok   ${name}, in ${Math.round((performance.now() - start) / 1000)} s`);
  } catch (error) {
    console.log(`FAIL ${name}: ${error.message}`);
    process.exitCode = 1;
  }
}
