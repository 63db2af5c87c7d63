import { Alert, Button } from '@mui/material';
import type { ReactNode } from 'react';
import { joined } from '../../../shared/base/text/phrases';
import type { RadioSetup } from '../../../shared/coordination/radio/setup';
import { Due, Faint, FieldRow, Panel, Wrong } from '../../controls/layout';
import { LinkFields, linkValues, readLink } from '../../controls/link-fields';
import { TickBox } from '../../controls/tick-box';
import { useForm } from '../../controls/use-form';
import { WorkArea } from '../../controls/work-area';
import { RadioMonitor } from './radio-monitor';
import { useRadioSetup } from './use-radio-setup';

const USUAL_RATE = 38400;

function LinkLine({ link: { phase, problem }, device }: RadioSetup): ReactNode {
  if (phase === 'off') return <Faint>aus</Faint>;
  if (phase === 'connecting') return <Faint>verbindet …</Faint>;
  if (phase === 'down') return <Wrong>Getrennt. {problem}</Wrong>;
  return (
    <>
      <b>✓ {joined(['Verbunden', device], ' mit ')}</b> <Due>{problem}</Due>
    </>
  );
}

/** Sets the station's TETRA radio up, and shows what it hears. */
export function RadioPanel(): ReactNode {
  const { setup, configure } = useRadioSetup();
  const settings = setup?.settings;
  const form = useForm(null, {
    ...linkValues(settings?.address, USUAL_RATE),
    positions: String(settings?.positions ?? true),
    texts: String(settings?.texts ?? false),
  });
  const connect = form.submitting(async (values) => {
    const address = readLink(values);
    await configure({
      address,
      positions: values.positions === 'true',
      texts: values.texts === 'true',
    });
    form.reset();
  });
  // The fields keep their values, for switching it on again.
  const switchOff = form.submitting((values) => {
    form.fill(values);
    return configure(null);
  });
  const choice = (name: 'positions' | 'texts', label: string, effect: string): ReactNode => (
    <TickBox
      checked={form.values[name] === 'true'}
      onChange={(checked) => form.fill({ [name]: String(checked) })}
    >
      <b>{label}</b> {effect}
    </TickBox>
  );

  return (
    <Panel
      title="Funkgerät (TETRA)"
      size="fixed"
      tools={
        <span role="status" style={{ whiteSpace: 'normal', fontSize: 13 }}>
          {setup && <LinkLine {...setup} />}
        </span>
      }
    >
      <WorkArea area="radio-setup" label="Funkgerät einrichten" onSubmit={connect}>
        <FieldRow>
          <LinkFields form={form} />
          {settings && <Button onClick={switchOff}>Ausschalten</Button>}
          <Button variant="contained" onClick={connect}>
            {settings ? 'Übernehmen' : 'Verbinden'}
          </Button>
        </FieldRow>
        <Faint sx={{ fontSize: 13 }}>
          ELW hört Sprecher und Status mit. Es funkt nie und ändert weder Gruppe noch Betriebsart.
          Die ISSIs tragen Sie unter „Rettungsmittel“ ein. Ob Sie das Gerät anschließen dürfen,
          regelt Ihre Autorisierte Stelle.
        </Faint>
        {choice(
          'positions',
          'Positionen empfangen.',
          'Positionsdaten gehen dann an ELW statt an das Funkgerät, bis ELW beendet wird.',
        )}
        {choice(
          'texts',
          'Texte übernehmen.',
          'Sie erscheinen dann nur in ELW und nicht mehr auf dem Funkgerät, auch Alarmtexte. ELW gibt sie beim Beenden zurück. Nach einem Absturz oder bei gezogenem Kabel: Funkgerät aus- und wieder einschalten.',
        )}
        {setup?.textsOwed && (
          <Alert severity="warning" sx={{ py: 0 }}>
            ELW konnte dem Funkgerät seine Texte nicht zurückgeben. Bitte schalten Sie es aus und
            wieder ein.
          </Alert>
        )}
      </WorkArea>
      {setup?.settings && <RadioMonitor {...setup} />}
    </Panel>
  );
}
