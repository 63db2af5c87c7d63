import { serialPortsSchema } from '../../shared/base/link/link';
import { serialPorts } from '../links/serial-connection';
import type { Server } from './declaration';

export function linkRoutes(server: Server): void {
  server.get('/api/serial-ports', {
    config: { access: 'window' },
    schema: { summary: 'The serial ports of this computer', response: { 200: serialPortsSchema } },
    handler: serialPorts,
  });
}
