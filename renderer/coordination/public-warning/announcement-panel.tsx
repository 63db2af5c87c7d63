import { Box, Button } from '@mui/material';
import type { ReactNode } from 'react';
import { Refusal } from '../../../shared/base/refusal';
import { quoted } from '../../../shared/base/text/phrases';
import {
  ANNOUNCEMENT_LABELS,
  draftAllClear,
  draftWarning,
  type Announcement,
} from '../../../shared/coordination/public-warning/announcement';
import { issueAnnouncement } from '../../../shared/coordination/public-warning/commands';
import type { Protection } from '../../../shared/plans/plan';
import { latest } from '../../../shared/record/facts';
import { incidentTime } from '../../../shared/scene/incident/incident';
import { ChoiceField } from '../../controls/choice-field';
import { useCommands } from '../../controls/commands';
import { Field } from '../../controls/field';
import { Faint, FieldRow, FieldRows, Panel, Scroller, Spacer } from '../../controls/layout';
import { Prose } from '../../controls/prose';
import { TickBox } from '../../controls/tick-box';
import { useForm } from '../../controls/use-form';
import { useIncident } from '../../shell/session-context';
import { showDocument } from '../../shell/show-document';

const asChoices = (texts: readonly string[]): { value: string; label: string }[] =>
  texts.map((value) => ({ value, label: value }));

export function AnnouncementPanel({ protection }: { readonly protection: Protection }): ReactNode {
  const state = useIncident();
  const { submit } = useCommands();
  const form = useForm('announcement', {
    cause: '',
    substance: '',
    place: state.details.location,
    when:
      state.details.alarmAt === null
        ? ''
        : `gegen ${incidentTime(state, state.details.alarmAt)} Uhr`,
    area: '',
    ticked: '',
    more: '',
    medicalPhone: '',
    generalPhone: '',
  });
  const ticked = form.values.ticked.split('\n');
  const chosen = (texts: readonly string[]): string[] =>
    texts.filter((text) => ticked.includes(text));
  const warning = draftWarning({
    ...form.values,
    effects: chosen(protection.effects),
    advice: chosen(protection.advice),
  });
  const issue = (kind: Announcement['kind']): (() => void) =>
    form.submitting(({ area }) => {
      if (area.trim() === '') throw new Refusal('Bitte das Gebiet nennen.', 'area');
      const clash = protection.contradictions.find((texts) =>
        texts.every((sentence) => warning.includes(sentence)),
      );
      if (kind === 'warning' && clash)
        throw new Refusal(`Das widerspricht sich: ${clash.map(quoted).join(' und ')}.`, 'more');
      const text = kind === 'warning' ? warning : draftAllClear(area);
      submit(issueAnnouncement.with({ kind, text }), { done: () => showDocument('durchsage') });
    });
  const boxes = (texts: readonly string[]): ReactNode => (
    <Box sx={{ display: 'grid', gap: 0.25, alignContent: 'start' }}>
      {texts.map((text) => (
        <TickBox
          key={text}
          checked={ticked.includes(text)}
          onChange={(on) =>
            form.fill({
              ticked: (on ? [...ticked, text] : ticked.filter((other) => other !== text)).join(
                '\n',
              ),
            })
          }
        >
          {text}
        </TickBox>
      ))}
    </Box>
  );
  const last = latest(state, state.announcements);

  return (
    <Panel
      title="Durchsage für die Bevölkerung"
      tools={
        last && (
          <Faint>
            zuletzt {ANNOUNCEMENT_LABELS[last.kind]} {incidentTime(state, last.at)}
          </Faint>
        )
      }
    >
      <Scroller>
        <FieldRows>
          <FieldRow>
            <ChoiceField
              {...form.field('cause')}
              label="Es gab"
              placeholder="einen Brand"
              choices={asChoices(protection.causes)}
              free
            />
            <ChoiceField
              {...form.field('substance')}
              label="Ausgetreten ist"
              placeholder="eine Gaswolke"
              choices={asChoices(protection.substances)}
              free
            />
          </FieldRow>
          <FieldRow>
            <Field {...form.field('place')} label="Ort" />
            <Field {...form.field('when')} label="Wann" placeholder="gegen 14 Uhr" />
            <Field {...form.field('area')} label="Gebiet" />
          </FieldRow>
          <Box sx={{ display: 'grid', gridTemplateColumns: '1fr 1fr', gap: 1 }}>
            {boxes(protection.effects)}
            {boxes(protection.advice)}
          </Box>
          <FieldRow>
            <Field {...form.field('more')} label="Weiterer Hinweis" />
            <Field {...form.field('medicalPhone')} label="Telefon ärztlich" />
            <Field {...form.field('generalPhone')} label="Telefon allgemein" />
          </FieldRow>
        </FieldRows>
      </Scroller>
      <Prose
        role="status"
        aria-label="Wortlaut"
        tabIndex={0}
        sx={{
          flex: 'none',
          pt: 0.75,
          borderTop: 1,
          borderColor: 'divider',
          maxHeight: '22vh',
          overflow: 'auto',
        }}
      >
        {warning}
      </Prose>
      <FieldRow sx={{ px: 1.25, pb: 1 }}>
        <Faint>Festhalten und drucken:</Faint>
        <Spacer />
        <Button variant="outlined" onClick={issue('all-clear')}>
          Entwarnung
        </Button>
        <Button variant="contained" onClick={issue('warning')}>
          Durchsage
        </Button>
      </FieldRow>
    </Panel>
  );
}
