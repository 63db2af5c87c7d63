import { Alert, InputBase, styled } from '@mui/material';
import { Fragment, type ReactNode } from 'react';
import { decimalDegrees } from '../../../shared/base/place/format-place';
import { joined } from '../../../shared/base/text/phrases';
import type { Offer, Offers, VehicleOffer } from '../../../shared/office/alarm/offers';
import type { Alarm } from '../../../shared/office/alarm/read-alarm';
import { Due, Faint } from '../../controls/layout';
import { plain } from '../../controls/plain';
import { TickBox } from '../../controls/tick-box';
import { COLOURS } from '../../shell/theme';

const EDITABLE: readonly Offer['key'][] = ['keyword', 'location', 'dispatchNumber', 'message'];

const Grid = plain('div', {
  display: 'grid',
  gridTemplateColumns: 'max-content minmax(0, 1fr)',
  alignItems: 'start',
  gap: '7px 12px',
  fontSize: 13,
  overflowWrap: 'anywhere',
  '& small': { display: 'block', fontSize: 12, '& > *': { fontWeight: 500 } },
});

const Text = styled(InputBase)({
  padding: 0,
  fontSize: 13,
  fontWeight: 600,
  borderBottom: `1px solid ${COLOURS.rule}`,
  '&.Mui-focused': { borderColor: COLOURS.ink },
});

interface Props {
  readonly alarm: Alarm;
  readonly offers: Offers;
  readonly onValue: (offer: Offer) => void;
  readonly onVehicle: (offer: VehicleOffer) => void;
}

/** What an alarm proposes, each value with its own tick. */
export function OfferList({ alarm, offers, onValue, onVehicle }: Props): ReactNode {
  return (
    <>
      {offers.warning && <Alert severity="warning">{offers.warning}</Alert>}
      <Grid role="group" aria-label="Vorschläge">
        {offers.values.map((offer) => (
          <Fragment key={offer.key}>
            <TickBox checked={offer.ticked} onChange={(ticked) => onValue({ ...offer, ticked })}>
              {offer.label}
            </TickBox>
            <div>
              {EDITABLE.includes(offer.key) ? (
                <Text
                  value={offer.value}
                  onChange={({ target }) =>
                    onValue({ ...offer, value: target.value, ticked: true })
                  }
                  inputProps={{ 'aria-label': offer.label }}
                  maxRows={5}
                  multiline
                  fullWidth
                />
              ) : (
                <b>{offer.value}</b>
              )}
              {offer.key === 'place' && alarm.place && (
                <Faint> {decimalDegrees(alarm.place)}</Faint>
              )}
              <small>
                {offer.doubt && <Due>{offer.doubt}</Due>}
                {offer.key === 'message' && (
                  <Faint>Kommt ins Einsatztagebuch. Namen bitte löschen.</Faint>
                )}
              </small>
            </div>
          </Fragment>
        ))}
      </Grid>
      {offers.vehicles.length > 0 && (
        <Grid
          role="group"
          aria-label="Alarmierte Rettungsmittel"
          sx={{ gridTemplateColumns: '1fr' }}
        >
          <Faint>Alarmierte Rettungsmittel</Faint>
          {offers.vehicles.map(({ vehicle, ticked }) => (
            <TickBox
              key={vehicle.callSign}
              checked={ticked}
              onChange={(wanted) => onVehicle({ vehicle, ticked: wanted })}
            >
              <b>{vehicle.callSign}</b>{' '}
              <Faint>
                {joined([!vehicle.callSign.includes(vehicle.type) && vehicle.type, vehicle.module])}
              </Faint>
            </TickBox>
          ))}
        </Grid>
      )}
      {alarm.notes.map((note) => (
        <Alert key={note} severity="warning">
          {note}
        </Alert>
      ))}
    </>
  );
}
