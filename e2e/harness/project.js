import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

export const PNPM = ['npx', '-y', 'pnpm@10.34.10'];

const INSTALLERS = {
  npm: ['npm', 'install', '--save-dev', '--no-audit', '--no-fund', '--prefer-offline', '--loglevel=error'],
  pnpm: [...PNPM, 'add', '--save-dev', '--prefer-offline', '--reporter=append-only'],
};

/** Versions that run on Node 20. Vitest 5 is run on Node 24. */
export const VERSIONS = {
  jest29: ['jest@29.7', '@jest/globals@29.7', '@types/jest@29', 'jest-environment-jsdom@29.7'],
  jest30: ['jest@30.5', '@jest/globals@30.5', '@types/jest@30', 'jest-environment-jsdom@30.5'],
  tsJest: ['ts-jest@29.4', 'typescript@6.0.3', '@types/node@20'],
  vitest3: ['vitest@3.2', 'jsdom@26', '@types/node@20'],
  vitest40: ['vitest@4.0', 'jsdom@26', '@types/node@20'],
  vitest4: ['vitest@4.1', 'jsdom@26', '@types/node@20'],
  vitest5: ['vitest@5.1', 'jsdom@26', '@types/node@24'],
  // Before 1.60, our forms displace a matcher of the same name that the user has given to `expect.extend`.
  oldestPlaywright: ['@playwright/test@1.60', '@types/node@20'],
  playwright: ['@playwright/test@1.66', '@types/node@20'],
  suite: ['fast-check@4', 'immutable@5'],
};

export const LIBRARIES = JSON.parse(readRepositoryFile('e2e/package.json')).devDependencies;

/** Packages at the versions that e2e/package.json names. */
export function libraries(...names) {
  return names.map((name) => `${name}@${LIBRARIES[name]}`);
}

export function tarball(name) {
  const file = readdirSync(join(ROOT, 'release')).find((entry) => entry.startsWith(`matchwise-${name}-`));
  return join(ROOT, 'release', file);
}

export function readRepositoryFile(path) {
  return readFileSync(join(ROOT, path), 'utf8');
}

/** A consumer must not inherit the runner, the colours or the npm script that started it. */
function cleanEnvironment() {
  const inherited =
    /^(PATH$|Path$|VITEST|JEST|NODE_ENV$|NODE_PATH$|TEST$|FORCE_COLOR$|NO_COLOR$|FORCE_TTY$|GITHUB_ACTIONS$|INIT_CWD$|npm_(package|lifecycle|command|config_(local_prefix|loglevel)))/;
  const environment = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));
  const path = process.env.PATH.split(delimiter).filter((entry) => !entry.startsWith(ROOT));
  return { ...environment, PATH: path.join(delimiter), CI: 'true' };
}

/** On Windows, npm and npx are batch files that only a shell can start, so Node runs the scripts behind them. */
function withoutShell([command, ...args]) {
  if (process.platform !== 'win32' || !['npm', 'npx'].includes(command)) return [command, ...args];
  return [process.execPath, join(dirname(process.execPath), `node_modules/npm/bin/${command}-cli.js`), ...args];
}

export function run(words, cwd, env = {}) {
  const [command, ...args] = withoutShell(words);
  return new Promise((resolve, reject) => {
    const child = spawn(command, args, {
      cwd,
      env: { ...cleanEnvironment(), ...env },
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    let raw = '';
    for (const stream of [child.stdout, child.stderr]) stream.setEncoding('utf8').on('data', (text) => (raw += text));
    child.on('error', reject).on('close', (status) => resolve({ status, raw, output: stripVTControlCharacters(raw) }));
  });
}

/** A real project in a temporary folder, outside the workspace. */
export class Project {
  /** The command that starts Node for this project. */
  node = [process.execPath];

  constructor(directory = realpathSync(mkdtempSync(join(tmpdir(), 'matchwise-consumer-')))) {
    this.directory = directory;
  }

  static async create(packages, { installer, files = {}, nodeVersion } = {}) {
    const project = new Project();
    project.write({ 'package.json': { name: 'consumer', private: true }, ...files });
    if (nodeVersion) {
      const { output } = await project.succeed(['npx', '-y', `node@${nodeVersion}`, '-p', 'process.execPath']);
      project.node = [output.trim().split('\n').at(-1)];
    }
    if (packages.length > 0) await project.install(packages, installer);
    return project;
  }

  install(packages, installer = 'npm') {
    return this.succeed([...INSTALLERS[installer], ...packages]);
  }

  write(files) {
    for (const [name, content] of Object.entries(files)) {
      const path = join(this.directory, name);
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, typeof content === 'string' ? content : JSON.stringify(content, null, 2));
    }
  }

  read(name) {
    return readFileSync(join(this.directory, name), 'utf8');
  }

  run(command, env) {
    return run(command, this.directory, { PATH: dirname(this.node[0]) + delimiter + cleanEnvironment().PATH, ...env });
  }

  async succeed(command, env) {
    const result = await this.run(command, env);
    if (result.status !== 0) throw new Error(`${command.join(' ')} exited with ${result.status}:\n${result.output}`);
    return result;
  }

  remove() {
    rmSync(this.directory, { recursive: true, force: true });
  }
}
