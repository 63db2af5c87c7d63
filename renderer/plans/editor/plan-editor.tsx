import { Alert, Button, Tab, Tabs } from '@mui/material';
import { useState, type ReactNode } from 'react';
import { messageOf } from '../../../shared/base/refusal';
import type { Plan } from '../../../shared/plans/plan';
import { readPlan } from '../../../shared/plans/read-plan';
import { FormDialog } from '../../controls/form-dialog';
import { Faint, FieldRow, FieldRows, Panel, Scroller, Spacer } from '../../controls/layout';
import { useDialog } from '../../controls/use-dialog';
import { LinesInput, part, Rows, TextInput, type Edits } from './inputs';
import { LevelsEditor } from './levels-editor';
import { CardsEditor, ChecklistsEditor } from './lists-editors';

const filled = (lines: string[]): string[] => lines.filter((line) => line.trim() !== '');

/** Removes the empty lines and titles that editing leaves behind. */
function tidied(draft: Plan): Plan {
  return {
    ...draft,
    notes: filled(draft.notes),
    levels: draft.levels.map((level) => ({
      ...level,
      situations: filled(level.situations),
      optional: filled(level.optional),
      informed: filled(level.informed),
      thresholds: level.thresholds.map((threshold) => ({
        ...threshold,
        title: filled([threshold.title ?? ''])[0],
      })),
    })),
  };
}

function Head(plan: Edits<Plan>): ReactNode {
  return (
    <FieldRows>
      <FieldRow>
        <TextInput {...part(plan, 'source')} label="Quelle" grow={3} />
        <TextInput {...part(plan, 'date')} label="Stand" width={130} />
        <TextInput {...part(plan, 'id')} label="Kennung" />
      </FieldRow>
      <LinesInput {...part(plan, 'notes')} label="Hinweise" />
      <Rows {...part(plan, 'radioGroups')} noun="Rufgruppe" blank={{ name: '', use: '' }}>
        {(group, buttons) => (
          <FieldRow>
            <TextInput {...part(group, 'name')} label="Rufgruppe" width={180} />
            <TextInput {...part(group, 'use')} label="Wofür" />
            {buttons}
          </FieldRow>
        )}
      </Rows>
    </FieldRows>
  );
}

const TABS = ['Stufen', 'Checklisten', 'Merkkarten', 'Quelle und Rufgruppen'] as const;

interface Props {
  readonly draft: Plan;
  /** The organisation's plan with the same id. */
  readonly replaced: Plan | undefined;
  /** `undefined` closes the editor. */
  readonly onChange: (draft: Plan | undefined) => void;
  readonly onSave: (plan: Plan) => Promise<void>;
}

export function PlanEditor({ draft, replaced, onChange, onSave }: Props): ReactNode {
  const [tab, setTab] = useState<(typeof TABS)[number]>('Stufen');
  const [problem, setProblem] = useState<string>();
  const [dialog, open] = useDialog();
  const plan: Edits<Plan> = { value: draft, onChange };
  async function save(): Promise<void> {
    await onSave(readPlan(tidied(draft)));
    onChange(undefined);
  }
  const discard = (): void => {
    if (JSON.stringify(draft) === JSON.stringify(replaced)) onChange(undefined);
    else {
      open((close) => (
        <FormDialog
          title="Entwurf verwerfen?"
          action="Verwerfen"
          onSubmit={() => onChange(undefined)}
          onClose={close}
        >
          Was Sie hier geändert haben, geht verloren.
        </FormDialog>
      ));
    }
  };

  const tools = (
    <>
      <Faint sx={{ overflow: 'hidden', textOverflow: 'ellipsis' }}>
        {replaced ? `Speichern ersetzt „${replaced.title}“.` : 'Wird als eigener Plan gespeichert.'}
      </Faint>
      <Spacer />
      <Button onClick={discard}>Verwerfen</Button>
      <Button
        variant="contained"
        onClick={() => void save().catch((error: unknown) => setProblem(messageOf(error)))}
      >
        Plan speichern
      </Button>
    </>
  );
  return (
    <Panel title="Plan bearbeiten" tools={tools}>
      {problem && <Alert severity="error">{problem}</Alert>}
      <FieldRow sx={{ px: 1.25, pt: 1 }}>
        <TextInput {...part(plan, 'title')} label="Titel" />
        <Tabs value={tab} onChange={(_event, chosen: typeof tab) => setTab(chosen)}>
          {TABS.map((label) => (
            <Tab key={label} value={label} label={label} />
          ))}
        </Tabs>
      </FieldRow>
      <Scroller>
        {tab === 'Stufen' && <LevelsEditor {...part(plan, 'levels')} />}
        {tab === 'Checklisten' && <ChecklistsEditor {...part(plan, 'checklists')} />}
        {tab === 'Merkkarten' && <CardsEditor {...part(plan, 'cards')} />}
        {tab === 'Quelle und Rufgruppen' && <Head {...plan} />}
      </Scroller>
      {dialog}
    </Panel>
  );
}
