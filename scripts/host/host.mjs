import { execFileSync, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { installHost } from './install.mjs';

const QUIET_SETTINGS = {
  'workbench.startupEditor': 'none',
  'workbench.tips.enabled': false,
  'workbench.colorTheme': 'Default Dark Modern',
  'chat.commandCenter.enabled': false,
  'editor.minimap.enabled': false,
  'extensions.ignoreRecommendations': true,
  'files.autoSave': 'off',
  'git.enabled': false,
};

/** A VS Code served to the browser, with all of its state in the folder `profile`. */
export class Host {
  password = randomBytes(18).toString('base64url');

  constructor(profile, { settings = {}, env = {} } = {}) {
    this.extensionsFolder = join(profile, 'extensions');
    const [data, config] = [join(profile, 'data'), join(profile, 'config.yaml')];
    mkdirSync(join(data, 'User'), { recursive: true });
    mkdirSync(this.extensionsFolder, { recursive: true });
    const settingsFile = join(data, 'User/settings.json');
    // From then on they are the user's.
    if (!existsSync(settingsFile))
      writeFileSync(settingsFile, JSON.stringify({ ...QUIET_SETTINGS, ...settings }, null, 2));
    // It gives a shell to whoever reaches it: loopback only, and a new password each time.
    writeFileSync(config, `bind-addr: 127.0.0.1:0\nauth: password\npassword: "${this.password}"\n`, { mode: 0o600 });
    this.args = [installHost(), '--config', config, '--user-data-dir', data, '--extensions-dir', this.extensionsFolder];
    // These would override the address and the password, or hand the window to another VS Code.
    const overriding = /^(PORT|PASSWORD|HASHED_PASSWORD|LOG_LEVEL|CODE_SERVER_.*|VSCODE_.*)$/;
    const inherited = Object.entries(process.env).filter(([name]) => !overriding.test(name));
    this.env = { ...Object.fromEntries(inherited), EXTENSIONS_GALLERY: '{}', XDG_DATA_HOME: profile, ...env };
  }

  installExtension(vsix) {
    execFileSync(process.execPath, [...this.args, '--install-extension', vsix], { env: this.env });
  }

  async start({ asksForTrust = false } = {}) {
    const flags = ['--disable-telemetry', '--disable-update-check', '--disable-proxy'];
    if (!asksForTrust) flags.push('--disable-workspace-trust');
    this.child = spawn(process.execPath, [...this.args, ...flags], { env: this.env, detached: true });
    process.once('exit', this.kill);
    let log = '';
    const port = await new Promise((resolve, reject) => {
      const read = (chunk) => {
        log += chunk;
        const listening = /HTTP server listening on http:\/\/127\.0\.0\.1:(\d+)\//.exec(log);
        if (listening) resolve(listening[1]);
      };
      this.child.stdout.on('data', read);
      this.child.stderr.on('data', read);
      this.child.once('exit', () => reject(new Error(`code-server stopped:\n${log}`)));
    });
    // Webviews need a secure context, which `localhost` is.
    this.authority = `localhost:${port}`;
  }

  /** `target` is `{ folder }` or `{ workspace }`. `paths` are VS Code's options that name a file, such as `openFile`. */
  urlOf(target, paths = {}) {
    const payload = Object.entries(paths).map(([name, path]) => [
      name,
      `vscode-remote://${this.authority}${encodeURI(path)}`,
    ]);
    const query = Object.entries({ ...target, ...(payload.length > 0 && { payload: JSON.stringify(payload) }) });
    return `http://${this.authority}/?${query.map(([name, value]) => `${name}=${encodeURIComponent(value)}`).join('&')}`;
  }

  /** Ends its whole process group: the extension hosts and language servers too. */
  kill = () => {
    if (this.isRunning) process.kill(-this.child.pid, 'SIGKILL');
  };

  get isRunning() {
    return this.child?.exitCode === null && this.child.signalCode === null;
  }

  async stop() {
    process.off('exit', this.kill);
    if (!this.isRunning) return;
    this.kill();
    await once(this.child, 'exit');
  }
}
