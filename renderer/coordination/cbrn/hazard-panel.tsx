import { Button } from '@mui/material';
import type { ReactNode } from 'react';
import { parseOrRefuse } from '../../../shared/base/refusal';
import { choicesOf } from '../../../shared/base/text/read-typed';
import {
  CBRN_LABELS,
  cbrnFacts,
  cbrnFactsSchema,
  DECONTAMINATION_LABELS,
  DECONTAMINATION_STAGES,
  type CbrnFacts,
} from '../../../shared/coordination/cbrn/cbrn';
import { changeCbrn } from '../../../shared/coordination/cbrn/commands';
import { labelsIn } from '../../../shared/coordination/cbrn/hazard-labels';
import {
  decodeHazardNumber,
  normalHazardNumber,
} from '../../../shared/coordination/cbrn/hazard-number';
import { useCommands } from '../../controls/commands';
import { Field } from '../../controls/field';
import { Due, Faint, FieldRow, Panel, Scroller, Spacer } from '../../controls/layout';
import { plain } from '../../controls/plain';
import { useDialog } from '../../controls/use-dialog';
import { useForm } from '../../controls/use-form';
import { WorkArea } from '../../controls/work-area';
import { useIncident } from '../../shell/session-context';
import { LabelPicture } from './label-picture';
import { LabelsDialog } from './labels-dialog';
import { SubstanceLookup } from './substance-lookup';

const STAGES = [
  { value: '', label: 'keine' },
  ...choicesOf(DECONTAMINATION_STAGES, DECONTAMINATION_LABELS),
];

const Plate = plain('div', {
  flex: 'none',
  width: 104,
  border: '4px solid black',
  borderRadius: 6,
  background: '#f7931e',
  color: 'black',
  fontSize: 25,
  fontWeight: 800,
  textAlign: 'center',
  '& div': { height: 38, overflow: 'hidden' },
  '& div + div': { borderTop: '4px solid black' },
});

function Meaning({ number }: { readonly number: string }): ReactNode {
  const hazards = decodeHazardNumber(number);
  if (!hazards) {
    return (
      <Faint>
        Oben steht die Gefahrnummer, unten die UN-Nummer. Leere Tafel: Ladepapiere ansehen.
      </Faint>
    );
  }
  return (
    <>
      {hazards.combination && <b>{hazards.combination}</b>}
      {hazards.digits.map(({ digit, meaning }) => (
        <div key={digit}>
          <b>{digit}</b> {hazards.combination && digit !== 'X' ? <Faint>{meaning}</Faint> : meaning}
        </div>
      ))}
      {!hazards.listed && <Due>Diese Nummer steht nicht in der ADR-Liste. Bitte nachfragen.</Due>}
    </>
  );
}

function SeenLabels({ labels }: { readonly labels: string }): ReactNode {
  return (
    <FieldRow role="group" aria-label={CBRN_LABELS.labels} sx={{ flexWrap: 'wrap', fontSize: 13 }}>
      {labelsIn(labels).map(({ code, meaning }) => (
        <FieldRow key={code}>
          <LabelPicture code={code} /> {meaning}
        </FieldRow>
      ))}
    </FieldRow>
  );
}

export function HazardPanel(): ReactNode {
  const { act, submit } = useCommands();
  const [dialog, open] = useDialog();
  const facts = cbrnFacts(useIncident());
  const form = useForm<Record<keyof CbrnFacts, string>>('cbrn', facts);
  const chooseLabels = (): void =>
    open((close) => (
      <LabelsDialog
        labels={facts.labels}
        onChoose={(labels) => labels !== facts.labels && act(changeCbrn.with({ labels }))}
        onClose={close}
      />
    ));
  const save = form.submitting((values) => {
    submit(changeCbrn.with(parseOrRefuse(cbrnFactsSchema, values)));
    form.reset();
  });
  const field = (key: keyof CbrnFacts, rule = '', width?: number): ReactNode => (
    <Field {...form.field(key)} label={CBRN_LABELS[key] + (rule && `: ${rule}`)} width={width} />
  );
  const tools = (
    <>
      <Faint>geht in jede Lagemeldung ein</Faint>
      <Spacer />
      {form.edited.length > 0 && <Due>nicht gespeichert</Due>}
      <Button variant="contained" onClick={save}>
        Festhalten
      </Button>
    </>
  );
  return (
    <Panel title="Gefahr" tools={tools}>
      <Scroller>
        <WorkArea area="cbrn" label="Gefahr" onSubmit={save}>
          <FieldRow>
            {field('hazardNumber', '', 120)}
            {field('unNumber', '', 106)}
            {field('substance')}
          </FieldRow>
          <SubstanceLookup {...form.values} onPick={form.fill} />
          <FieldRow sx={{ gap: 1.5, minHeight: 84 }}>
            <Plate aria-hidden>
              <div>{normalHazardNumber(form.values.hazardNumber)}</div>
              <div>{form.values.unNumber}</div>
            </Plate>
            <div role="status" aria-label="Bedeutung der Gefahrnummer" style={{ fontSize: 13 }}>
              <Meaning number={form.values.hazardNumber} />
            </div>
            <Spacer />
            <Button variant="outlined" onClick={chooseLabels} sx={{ flex: 'none' }}>
              Gefahrzettel
            </Button>
          </FieldRow>
          {facts.labels && <SeenLabels labels={facts.labels} />}
          <FieldRow>
            {field('source')}
            {field('weather')}
          </FieldRow>
          {field('danger', 'kein Rettungsdienst')}
          {field('transition', 'nur mit Gebläsefilter und Schutzanzug')}
          {field('cordon', 'übliche Schutzkleidung')}
          <FieldRow>
            {field('ownPosition')}
            {field('approach')}
          </FieldRow>
          <FieldRow>
            <Field
              {...form.field('decontamination')}
              label={CBRN_LABELS.decontamination}
              options={STAGES}
            />
            {field('decontaminationPlace')}
          </FieldRow>
        </WorkArea>
      </Scroller>
      {dialog}
    </Panel>
  );
}
