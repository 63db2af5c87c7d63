import { Alert, Chip } from '@mui/material';
import type { ReactNode } from 'react';
import { z } from 'zod';
import { joined } from '../../../shared/base/text/phrases';
import { describeSpan, formatDuration, MINUTE } from '../../../shared/base/time/durations';
import { contactsOf, type Contact } from '../../../shared/coordination/roster/contacts';
import { stationName } from '../../../shared/coordination/roster/roster';
import { Faint } from '../../controls/layout';
import { IS_REMOTE } from '../../shell/access';
import { clockOffset } from '../../shell/clock';
import { showScreen } from '../../shell/screen';
import { useIncident, useSessionValue } from '../../shell/session-context';
import { store, useStored } from '../../shell/stored';

export function useContacts(): Contact[] {
  const state = useIncident();
  const status = useSessionValue((session) =>
    session.state.roster.size > 0 && !session.linkProblem ? session.status : undefined,
  );
  return status ? contactsOf(state, status) : [];
}

export function describeContact({ linked, age }: Contact): string {
  return linked ? 'verbunden' : `getrennt, Stand vor ${formatDuration(age)}`;
}

/** How fresh each other station's data is, for the head of every screen. */
export function ContactChips(): ReactNode {
  return useContacts().map((contact) => {
    const label = `${contact.name} ${describeContact(contact)}`;
    return contact.linked ? (
      <Faint key={contact.stationId} sx={{ px: 0.5 }}>
        ✓ {label}
      </Faint>
    ) : (
      <Chip
        key={contact.stationId}
        size="small"
        color="error"
        label={label}
        onClick={() => showScreen('network')}
        sx={{ fontWeight: 600, height: 22 }}
      />
    );
  });
}

const dismissedSchema = z.string();

/** Faults of links, and clocks that are off. */
export function LinkNotices(): ReactNode {
  const problems = useSessionValue(({ status }) => joined(status?.problems ?? [], ' '));
  const clocks = useSessionValue(({ status, state }) => {
    const offsets = [
      { name: IS_REMOTE ? 'dieses Geräts' : 'dieses Rechners', offset: clockOffset() },
      ...(status?.contacts ?? []).map((contact) => ({
        name: `von ${stationName(state, contact.stationId)}`,
        offset: contact.clockOffset,
      })),
    ].filter(({ offset }) => Math.abs(offset) > MINUTE);
    return joined(
      offsets.map(
        ({ name, offset }) =>
          `Die Uhr ${name} geht ${describeSpan(offset)} ${offset < 0 ? 'vor' : 'nach'}.`,
      ),
      ' ',
    );
  });
  const dismissed = useStored('clock-notice', dismissedSchema);
  return (
    <>
      {problems && (
        <Alert severity="error" sx={{ py: 0 }}>
          {problems}
        </Alert>
      )}
      {clocks && clocks !== dismissed && (
        <Alert severity="warning" sx={{ py: 0 }} onClose={() => store('clock-notice', clocks)}>
          {clocks} Alle Einträge tragen die Zeit des ersten ELW. Bitte prüfen, welche Uhr stimmt.
        </Alert>
      )}
    </>
  );
}
