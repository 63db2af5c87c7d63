import { Alert, Button } from '@mui/material';
import { useState, type ReactNode } from 'react';
import { z } from 'zod';
import { messageOf } from '../../shared/base/refusal';
import { joined, quoted } from '../../shared/base/text/phrases';
import { freePlanId } from '../../shared/plans/library';
import { planSchema, type Plan } from '../../shared/plans/plan';
import { DataTable, type TableColumn } from '../controls/data-table';
import { FileButton } from '../controls/file-button';
import { Faint, Panel, Spacer } from '../controls/layout';
import { RowButton } from '../controls/row-button';
import { ask, saveFile } from '../shell/api';
import { store, useStored } from '../shell/stored';
import { DerivationAssistant } from './derivation-assistant';
import { PlanEditor } from './editor/plan-editor';
import { plansFor, useLibrary } from './use-library';

const DRAFT = 'plan-draft';
/** A draft has a plan's shape, but may hold what a plan must not, such as an empty name. */
const draftSchema = z.custom<Plan>(
  (value) => z.object({ format: planSchema.shape.format }).safeParse(value).success,
);

function exportPlan(plan: Plan): void {
  saveFile(
    new Blob([JSON.stringify(plan, null, 2)], { type: 'application/json' }),
    `${plan.id}.json`,
  );
}

export function MasterPlans(): ReactNode {
  const { library, problem, save, remove, makeUsual } = useLibrary();
  const draft = useStored(DRAFT, draftSchema);
  const [deriving, setDeriving] = useState(false);
  const [failure, setFailure] = useState<string>();
  const [removed, setRemoved] = useState<Plan>();
  if (!library) return problem && <Alert severity="error">{problem}</Alert>;

  const plans = plansFor(library);
  const isOwn = ({ id }: Plan): boolean => library.own.some((ownPlan) => ownPlan.id === id);
  const fail = (error: unknown): void => setFailure(messageOf(error));
  const edit = (plan: Plan | undefined): void => {
    setFailure(undefined);
    store(DRAFT, plan);
  };
  const copy = (plan: Plan): void => {
    const title = `${plan.title} (eigene Fassung)`;
    edit({ ...plan, title, id: freePlanId(title, plans) });
  };
  const read = (file: File): void =>
    void ask(planSchema, 'POST', '/api/plans/read', file).then(
      (plan) => (library.bundled.some(({ id }) => id === plan.id) ? copy(plan) : edit(plan)),
      (error: unknown) => setFailure(`${quoted(file.name)}: ${messageOf(error)}`),
    );

  if (draft) {
    const replaced = library.own.find(({ id }) => id === draft.id);
    return <PlanEditor draft={draft} replaced={replaced} onChange={edit} onSave={save} />;
  }
  if (deriving) {
    return (
      <DerivationAssistant
        frame={library.frame}
        plans={plans}
        onSave={save}
        onClose={() => setDeriving(false)}
      />
    );
  }

  const actions = (plan: Plan): ReactNode => {
    const action = (label: string, run: () => void): ReactNode => (
      <RowButton aria-label={`${plan.title}: ${label}`} onClick={run}>
        {label}
      </RowButton>
    );
    return (
      <>
        {plan.role === 'medical' &&
          plan.id !== library.usual &&
          action('Als Standard', () => void makeUsual(plan.id).catch(fail))}
        {isOwn(plan) && action('Ändern', () => edit(plan))}
        {isOwn(plan) &&
          action('Entfernen', () => void remove(plan.id).then(() => setRemoved(plan), fail))}
        {action('Kopieren', () => copy(plan))}
        {action('Als Datei', () => exportPlan(plan))}
      </>
    );
  };
  const title = (plan: Plan): ReactNode => (
    <>
      <b>{plan.title}</b>{' '}
      {joined([plan.id === library.usual && 'Standard', plan.role === 'hazmat' && 'Zusatzplan'])}
      <br />
      <Faint>
        {isOwn(plan) ? 'Eigener Plan' : 'Mitgeliefert'} · {plan.source}, Stand {plan.date}
      </Faint>
    </>
  );
  const columns: TableColumn<Plan>[] = [
    { title: 'Plan', cell: title },
    { title: '', kind: 'actions', cell: actions },
  ];
  const tools = (
    <>
      <Faint>Neue Einsätze beginnen mit dem Standard.</Faint>
      <Spacer />
      <FileButton accept=".json" onFile={read}>
        Plandatei öffnen
      </FileButton>
      <Button variant="contained" onClick={() => setDeriving(true)}>
        Plan ableiten
      </Button>
    </>
  );
  const undo = removed && (
    <Button onClick={() => void save(removed).then(() => setRemoved(undefined), fail)}>
      Rückgängig
    </Button>
  );

  return (
    <>
      {failure && <Alert severity="error">{failure}</Alert>}
      {removed && (
        <Alert severity="info" action={undo}>
          {removed.title} wurde entfernt.
        </Alert>
      )}
      <Panel title="Alarmpläne" size="content" tools={tools}>
        <DataTable columns={columns} rows={plans} keyOf={({ id }) => id} empty="" />
      </Panel>
    </>
  );
}
