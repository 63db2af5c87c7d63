import { Button, Dialog, DialogActions, DialogContent, DialogTitle } from '@mui/material';
import { QRCodeSVG } from 'qrcode.react';
import { useState, type ReactNode } from 'react';
import { MINUTE } from '../../../shared/base/time/durations';
import type { Invitation, NetworkView } from '../../../shared/engine/protocol/network';
import { Field } from '../../controls/field';
import { Faint, FieldRow, Wrong } from '../../controls/layout';
import { plain } from '../../controls/plain';

/** Sixteen pairs to a line, to be compared pair by pair. */
const Fingerprint = plain('code', { display: 'block', maxWidth: '48.5ch' });

const Large = plain('output', {
  display: 'block',
  marginBottom: 10,
  fontSize: 25,
  fontWeight: 700,
});

interface Props {
  readonly title: string;
  readonly forStation: boolean;
  readonly invitation: Invitation;
  readonly lan: NonNullable<NetworkView['lan']>;
  readonly onClose: () => void;
}

export function InvitationDialog({
  title,
  forStation,
  invitation,
  lan,
  onClose,
}: Props): ReactNode {
  const [address, setAddress] = useState(lan.addresses[0]);
  const { code, validFor } = invitation;
  return (
    <Dialog open maxWidth="md" onClose={onClose}>
      <DialogTitle>Code für: {title}</DialogTitle>
      <DialogContent>
        <FieldRow sx={{ gap: 3, alignItems: 'start' }}>
          {!forStation && address && (
            <QRCodeSVG
              value={`https://${address}/#code=${code}`}
              size={230}
              marginSize={3}
              title="QR-Code"
              style={{ flex: 'none' }}
            />
          )}
          <div style={{ minWidth: 0 }}>
            {!address && (
              <Wrong>Dieser Rechner ist in keinem Netz. Bitte WLAN oder Kabel verbinden.</Wrong>
            )}
            <div>
              {forStation
                ? 'Am anderen ELW unter „Einem Einsatz beitreten“ eingeben:'
                : 'QR-Code scannen, oder im Browser öffnen:'}
            </div>
            <Large aria-label="Adresse">
              {address && (forStation ? address : `https://${address}`)}
            </Large>
            <Faint>Code, gilt einmal und {validFor / MINUTE} Minuten lang:</Faint>
            <Large aria-label="Code">{code}</Large>
            {lan.addresses.length > 1 && (
              <Field
                name="address"
                label="Falls nicht erreichbar: anderes Netz"
                value={address ?? ''}
                onChange={setAddress}
                fault={undefined}
                options={lan.addresses.map((value) => ({ value, label: value }))}
              />
            )}
            {!forStation && (
              <Faint sx={{ overflowWrap: 'anywhere' }}>
                Der Browser warnt einmal vor dem Zertifikat. Fahren Sie fort, wenn er diesen
                SHA-256-Fingerabdruck zeigt: <Fingerprint>{lan.fingerprint}</Fingerprint>
              </Faint>
            )}
          </div>
        </FieldRow>
      </DialogContent>
      <DialogActions>
        <Button onClick={onClose}>Schließen</Button>
      </DialogActions>
    </Dialog>
  );
}
