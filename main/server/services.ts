import type { Divera } from '../divera/divera';
import type { Gps } from '../gps/gps';
import type { Devices } from '../network/devices';
import type { Lan } from '../network/lan';
import type { Partners } from '../network/partners';
import type { Hearing } from '../radio/hearing';
import type { RadioService } from '../radio/radio-service';
import type { Station } from '../station/station';

/** What the routes work with. */
export interface Services {
  readonly station: Station;
  readonly partners: Partners;
  readonly devices: Devices;
  readonly lan: Lan;
  readonly gps: Gps;
  readonly divera: Divera;
  readonly hearing: Hearing;
  readonly radio: RadioService;
}
