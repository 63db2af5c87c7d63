import { Button } from '@mui/material';
import { useEffect, useState, type ReactNode } from 'react';
import { parseOrRefuse } from '../../../shared/base/refusal';
import { counted, joined } from '../../../shared/base/text/phrases';
import { BED_CATEGORIES } from '../../../shared/base/triage/categories';
import {
  bedListSchema,
  lookalikes,
  matchBedList,
  meaningMatters,
  type BedListRow,
} from '../../../shared/office/bed-list/bed-list';
import { changedDetails } from '../../../shared/office/bed-list/changes';
import { takeBedList } from '../../../shared/office/bed-list/commands';
import { bedListRows } from '../../../shared/office/bed-list/from-reading';
import { LAYOUTS } from '../../../shared/office/lists/layouts';
import { listingOf } from '../../../shared/office/master-data/listing';
import { HOSPITALS } from '../../../shared/office/master-data/lists';
import {
  hospitalKey,
  labelWithCity,
  type HospitalData,
  type Site,
} from '../../../shared/scene/hospitals/hospital';
import { finderAmong } from '../../../shared/scene/hospitals/nearest';
import { useCommands } from '../../controls/commands';
import { DataTable, type TableColumn } from '../../controls/data-table';
import { Field } from '../../controls/field';
import { Due, Faint, FieldRow, Wrong } from '../../controls/layout';
import { TickBox } from '../../controls/tick-box';
import { useForm } from '../../controls/use-form';
import { CategoryTag } from '../../scene/triage/category-tag';
import { useIncident } from '../../shell/session-context';
import { useMasterList } from '../../shell/use-master-list';
import { ListDialog } from '../lists/list-dialog';
import { usePreview } from '../lists/use-preview';
import { FigureChange } from './figure-change';

const MEANINGS = [
  { value: '', label: 'bitte wählen' },
  { value: 'total', label: 'Plätze insgesamt, die schon Transportierten mitgezählt' },
  { value: 'remaining', label: 'Plätze, die jetzt noch frei sind' },
];

const FIGURES: readonly TableColumn<BedListRow>[] = [
  ...BED_CATEGORIES.map((category): TableColumn<BedListRow> => ({
    title: <CategoryTag category={category} />,
    kind: 'figure',
    cell: (row) => <FigureChange row={row} category={category} />,
  })),
  { title: 'Weitere Änderungen', cell: changedDetails },
];

function BedListDialog({
  pasted,
  onClose,
}: {
  readonly pasted?: Blob;
  readonly onClose: () => void;
}): ReactNode {
  const state = useIncident();
  const { submit } = useCommands();
  const [source, setSource] = useState(pasted);
  const previewing = usePreview('hospitals', source);
  const form = useForm(null, { meaning: '' });
  const [dropped, setDropped] = useState<readonly string[]>([]);
  const { preview } = previewing;
  const inMasterData = finderAmong(useMasterList(HOSPITALS).items);
  const siteOf = (data: HospitalData): Site | undefined => {
    const known = inMasterData(data);
    return known && listingOf(known).site;
  };
  const all = preview ? bedListRows(state, preview, siteOf) : [];
  const free = preview?.free ?? [];
  const asks = meaningMatters(matchBedList(state, { rows: all }), free);
  const chosen = asks ? bedListSchema.shape.meaning.safeParse(form.values.meaning).data : undefined;
  const matched = matchBedList(state, { rows: all, meaning: chosen, free });
  const isTaken = (row: BedListRow | undefined): boolean =>
    !row || !dropped.includes(hospitalKey(row.data));
  const list = { rows: all.filter((_, index) => isTaken(matched[index])), meaning: chosen, free };
  const save = form.submitting(() =>
    submit(takeBedList.with(parseOrRefuse(bedListSchema, list)), { done: onClose }),
  );
  const meaning = form.field('meaning');
  const nameCell = (row: BedListRow): ReactNode => {
    const { data, known, ambiguous } = row;
    const alike = known ? '' : joined(lookalikes(state, data));
    const take = (taken: boolean): void =>
      setDropped(
        taken
          ? dropped.filter((key) => key !== hospitalKey(data))
          : [...dropped, hospitalKey(data)],
      );
    return (
      <TickBox checked={isTaken(row)} onChange={take}>
        <b>{labelWithCity(data)}</b>{' '}
        {ambiguous ? <Wrong>nicht eindeutig</Wrong> : !known && <Due>neu auf der Tafel</Due>}{' '}
        {known?.full && <Due>bleibt VOLL gemeldet</Due>}
        {alike && <Wrong>Dasselbe wie {alike}?</Wrong>}
      </TickBox>
    );
  };
  return (
    <ListDialog
      {...{ source, previewing, onClose }}
      title="Bettenliste der Leitstelle"
      layout={LAYOUTS.hospitals}
      failure={meaning.fault?.message}
      summary={counted(list.rows.length, 'Krankenhaus', 'Krankenhäuser')}
      onSource={setSource}
      onSubmit={save}
    >
      {free.length > 0 && (
        <Faint>
          Die Liste nennt, was jetzt frei ist. Wer schon transportiert wurde, kommt dazu.
        </Faint>
      )}
      {asks && (
        <FieldRow sx={{ pt: 1 }}>
          <Field
            {...meaning}
            fault={undefined}
            label="Die Liste nennt"
            options={MEANINGS}
            width={440}
          />
          <Faint>In diese Häuser wurde schon transportiert.</Faint>
        </FieldRow>
      )}
      <DataTable
        columns={[{ title: 'Kapazität bisher → danach', cell: nameCell }, ...FIGURES]}
        rows={matched}
        keyOf={({ data }) => hospitalKey(data)}
        empty="Noch ist keine Zeile zu übernehmen."
      />
    </ListDialog>
  );
}

/** Also opens when cells of a table are pasted into the capacity form, or outside any field. */
export function BedListButton(): ReactNode {
  const [open, setOpen] = useState<{ readonly pasted?: Blob }>();
  useEffect(() => {
    const paste = (event: ClipboardEvent): void => {
      const text = event.clipboardData?.getData('text/plain') ?? '';
      const elsewhere = document.activeElement?.matches(
        ':is(input, textarea):not([data-area=hospital] *)',
      );
      if (
        elsewhere ||
        document.querySelector('.MuiModal-root') ||
        !/[\t;].*\n.*\S/.test(text.replaceAll('\r', ''))
      )
        return;
      event.preventDefault();
      setOpen({ pasted: new Blob([text]) });
    };
    document.addEventListener('paste', paste);
    return () => document.removeEventListener('paste', paste);
  }, []);
  return (
    <>
      <Button onClick={() => setOpen({})} sx={{ py: 0 }}>
        Liste einfügen
      </Button>
      {open && <BedListDialog pasted={open.pasted} onClose={() => setOpen(undefined)} />}
    </>
  );
}
