import type { ReactNode } from 'react';
import { Faint } from '../../controls/layout';

export function ConnectionsTab(): ReactNode {
  return (
    <>
      <Faint>
        Alles hier ist freiwillig und aus, bis Sie es einrichten. Geräte und Schlüssel gelten nur
        für diesen Rechner.
      </Faint>
    </>
  );
}
