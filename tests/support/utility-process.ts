import { fork } from 'node:child_process';

/** Lets a test provoke a throw or a rejection inside the child. */
const FAULTS = `
  process.on('SIGUSR2', () => { throw new Error('injected') });
  process.on('SIGURG', () => void Promise.reject(new Error('injected')));
`;

/** What a script sees of Electron in a utility process, after its init.ts and node_service.cc. */
const AS_IN_ELECTRON = `
  const send = process.send.bind(process);
  Object.defineProperty(process.versions, 'electron', { value: '45.0.0' });
  process.parentPort = {
    postMessage: send,
    on: (name, take) => process.on(name, (data) => take({ data })),
  };
  process.on('disconnect', () => process.exit());
`;

/** Forks plain children of Node in the shape of Electron's `UtilityProcess`, on free ports of loopback. */
export function plainChildren({ asInElectron = false, entry: other = undefined } = {}) {
  const children = [];
  const preload = `if (process.send) { ${FAULTS} ${asInElectron ? AS_IN_ELECTRON : ''} }`;
  const execArgv = [
    `--import=data:text/javascript,${encodeURIComponent(preload)}`,
    ...(asInElectron ? ['--unhandled-rejections=warn-with-error-code'] : []),
  ];
  return {
    children,
    fork(entry, [command, ...args]) {
      const free = ['--port', '0', '--lan-host', '127.0.0.1', '--lan-port', '0'];
      const child = fork(other ?? entry, [command, ...free, ...args], {
        execArgv,
        stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
      });
      children.push(child);
      return {
        postMessage: (message) => child.send(message, () => undefined),
        kill: () => child.kill('SIGKILL'),
        on: (name, listener) => child.on(name, listener),
        once: (name, listener) => child.once(name, (code) => listener(code ?? 1)),
      };
    },
    [Symbol.dispose]: () => children.forEach((child) => child.kill('SIGKILL')),
  };
}
