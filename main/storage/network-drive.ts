import { realpathSync, statfsSync } from 'node:fs';
import { dirname } from 'node:path';

/** From Linux's `statfs(2)`: NFS, SMB, CIFS, SMB2, 9P, AFS, Ceph. */
const NETWORK_FILE_SYSTEMS = [
  0x6969, 0x517b, 0xff534d42, 0xfe534d42, 0x01021997, 0x5346414f, 0x00c36400,
];

/** On macOS SQLite knows by itself, and declines a write-ahead log. */
export function isOnNetwork(file: string): boolean {
  try {
    // The letter of a mapped drive resolves to its share.
    if (process.platform === 'win32') return realpathSync.native(dirname(file)).startsWith('\\\\');
    return (
      process.platform === 'linux' && NETWORK_FILE_SYSTEMS.includes(statfsSync(dirname(file)).type)
    );
  } catch {
    return false;
  }
}
