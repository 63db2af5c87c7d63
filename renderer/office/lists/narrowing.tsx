import { Button } from '@mui/material';
import { useState, type ReactNode } from 'react';
import { LANDS, USUAL_KM } from '../../../shared/office/lists/narrow';
import type { Preview } from '../../../shared/office/lists/reading';
import { Field } from '../../controls/field';
import { FieldRow } from '../../controls/layout';
import type { Previewing } from './use-preview';

/** A shorter list is one district's own, and needs no narrowing. */
const FEWEST_ROWS = 20;

const LAND_OPTIONS = [
  { value: '', label: 'alle' },
  ...Object.entries(LANDS).map(([value, label]) => ({ value, label })),
];
const DISTANCES = [25, 50, 75, 100, 150, 250].map((km) => ({
  value: String(km),
  label: `${km} km`,
}));

interface Props {
  readonly preview: Preview;
  readonly previewing: Previewing;
}

/** Narrows a list of many hospitals by Land or by distance. */
export function Narrowing({ preview, previewing: { choices, choose } }: Props): ReactNode {
  const [near, setNear] = useState(choices.near ?? '');
  const { narrowable, total } = preview;
  const isNarrowed = Boolean(choices.land) || Boolean(choices.near);
  if (narrowable.length === 0 || (total < FEWEST_ROWS && !isNarrowed)) return null;
  const apply = (): void => choose({ ...choices, near: near.trim() });
  return (
    <FieldRow sx={{ pt: 1 }} onKeyDown={({ key }) => key === 'Enter' && apply()}>
      {narrowable.includes('land') && (
        <Field
          name="land"
          label="Nur aus"
          value={choices.land ?? ''}
          options={LAND_OPTIONS}
          onChange={(land) => choose({ ...choices, land })}
          fault={undefined}
          width={230}
        />
      )}
      {narrowable.includes('near') && (
        <>
          <Field
            name="near"
            label="Nur im Umkreis von"
            placeholder="Ort, PLZ oder Koordinate"
            value={near}
            onChange={setNear}
            fault={undefined}
            width={260}
          />
          <Field
            name="km"
            label="Umkreis"
            value={String(choices.km ?? USUAL_KM)}
            options={DISTANCES}
            onChange={(km) => choose({ ...choices, near: near.trim(), km: Number(km) })}
            fault={undefined}
            width={120}
          />
          <Button onClick={apply}>Eingrenzen</Button>
        </>
      )}
    </FieldRow>
  );
}
