import DeleteOutlined from '@mui/icons-material/DeleteOutlined';
import EditOutlined from '@mui/icons-material/EditOutlined';
import { Alert, Button } from '@mui/material';
import { useState, type ReactNode } from 'react';
import { messageOf, parseOrRefuse } from '../../../shared/base/refusal';
import { nameKey } from '../../../shared/base/text/names';
import { cellOf } from '../../../shared/office/lists/layout';
import { LAYOUTS, type ListName } from '../../../shared/office/lists/layouts';
import type { MasterItem, MasterList } from '../../../shared/office/master-data/lists';
import { DataTable, type TableColumn } from '../../controls/data-table';
import { Field } from '../../controls/field';
import { FormPanel } from '../../controls/form-panel';
import { IconAction } from '../../controls/icon-action';
import { Faint, FieldRow, Panel } from '../../controls/layout';
import { useForm, type Form } from '../../controls/use-form';
import { focusArea } from '../../controls/work-area';
import { useMasterList } from '../../shell/use-master-list';
import { ListTools } from '../lists/list-tools';

interface Props<Item extends MasterItem, Values> {
  readonly list: MasterList<Item>;
  readonly name: ListName;
  readonly empty: string;
  readonly columns: readonly TableColumn<Item>[];
  readonly valuesOf: (item: Item | undefined) => Values;
  readonly read: (values: Values, before: Item | undefined) => object;
  readonly fields: (form: Form<Values>, buttons: ReactNode) => ReactNode;
  /** Points out items that may be one. `join` saves the first and removes the second. */
  readonly twins?: (
    items: readonly Item[],
    join: (joined: Item, dropped: Item) => void,
  ) => ReactNode;
}

/** A list of master data, with one form for adding and changing. A removal can be undone. */
export function MasterEditor<Item extends MasterItem, Values extends Record<string, string>>(
  props: Props<Item, Values>,
): ReactNode {
  const { list, name, empty, columns, valuesOf, read, fields } = props;
  const { items, problem, save, remove, reload } = useMasterList(list);
  const [freshId, setFreshId] = useState(() => crypto.randomUUID());
  const [editing, setEditing] = useState<Item>();
  const [removed, setRemoved] = useState<Item>();
  const [failure, setFailure] = useState<string>();
  const form = useForm(`${list.name}/${editing?.id ?? 'new'}`, valuesOf(editing));
  const fail = (error: unknown): void => setFailure(messageOf(error));

  const edit = (item: Item | undefined): void => {
    if (editing) form.reset();
    setEditing(item);
    focusArea(list.name);
  };
  const submit = form.submitting(async (values) => {
    await save(
      parseOrRefuse(list.schema, { ...read(values, editing), id: editing?.id ?? freshId }),
    );
    setFreshId(crypto.randomUUID());
    form.reset();
    edit(undefined);
  });
  const join = (joined: Item, dropped: Item): void => {
    save(joined)
      .then(() => remove(dropped.id))
      .catch(fail);
  };
  const buttons = (
    <>
      {editing && <Button onClick={() => edit(undefined)}>Abbrechen</Button>}
      <Button variant="contained" onClick={submit}>
        Speichern
      </Button>
    </>
  );
  const actions = (item: Item): ReactNode => (
    <>
      <IconAction
        label={`${list.label(item)} ändern`}
        icon={EditOutlined}
        onClick={() => edit(item)}
      />
      <IconAction
        label={`${list.label(item)} entfernen`}
        icon={DeleteOutlined}
        onClick={() => void remove(item.id).then(() => setRemoved(item), fail)}
      />
    </>
  );
  const search = useForm(null, { query: '' });
  const { title, fields: listed } = LAYOUTS[name];
  const words = nameKey(search.values.query).split(' ').filter(Boolean);
  const fits = (item: Item): boolean => {
    const content = nameKey(
      listed.map((field) => cellOf(field, Object.fromEntries(Object.entries(item)))).join(' '),
    );
    return words.every((word) => content.includes(word));
  };
  const tools = (
    <>
      <Faint>{items.length}</Faint>
      <ListTools list={name} onStored={() => void reload().catch(fail)} onFailure={fail} />
      <FieldRow sx={{ ml: 'auto', pt: 1, pb: 0.5 }}>
        <Field {...search.field('query')} label="Suche" width={200} />
      </FieldRow>
    </>
  );
  const undo = removed && (
    <Button onClick={() => void save(removed).then(() => setRemoved(undefined), fail)}>
      Rückgängig
    </Button>
  );

  return (
    <>
      {(failure ?? problem) && <Alert severity="error">{failure ?? problem}</Alert>}
      <FormPanel
        title={editing ? `${list.label(editing)} ändern` : 'Neu anlegen'}
        area={{ name: list.name }}
        onSubmit={submit}
      >
        {fields(form, buttons)}
      </FormPanel>
      {props.twins?.(items, join)}
      {removed && (
        <Alert severity="info" action={undo}>
          {list.label(removed)} wurde entfernt.
        </Alert>
      )}
      <Panel title={title} size="content" tools={tools}>
        <DataTable
          columns={[...columns, { title: '', kind: 'actions', cell: actions }]}
          rows={words.length > 0 ? items.filter(fits) : items}
          keyOf={({ id }) => id}
          empty={items.length > 0 ? 'Nichts passt zur Suche.' : empty}
          rowProps={({ id }) => ({ 'data-marked': id === editing?.id })}
        />
      </Panel>
    </>
  );
}
