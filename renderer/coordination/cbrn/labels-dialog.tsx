import { Box } from '@mui/material';
import { Fragment, useState, type ReactNode } from 'react';
import { joined } from '../../../shared/base/text/phrases';
import {
  LABEL_SYSTEM_TITLES,
  LABEL_SYSTEMS,
  labelCodesIn,
  labelsIn,
  labelsOfSystem,
} from '../../../shared/coordination/cbrn/hazard-labels';
import { FormDialog } from '../../controls/form-dialog';
import { Faint } from '../../controls/layout';
import { TickBox } from '../../controls/tick-box';
import { LabelPicture } from './label-picture';

const GRID = {
  display: 'grid',
  gridTemplateColumns: 'repeat(auto-fill, minmax(250px, 1fr))',
  gap: '4px 12px',
  '& label, & label > span': { display: 'flex', alignItems: 'center', gap: 0.75, lineHeight: 1.2 },
} as const;

interface Props {
  readonly labels: string;
  readonly onChoose: (labels: string) => void;
  readonly onClose: () => void;
}

/** Finds a label by how it is described over the radio. */
export function LabelsDialog({ labels, onChoose, onClose }: Props): ReactNode {
  const [ticked, setTicked] = useState(() => labelCodesIn(labels));
  const choose = (): void => {
    onChoose(joined(labelsIn(joined(ticked)).map(({ code }) => code)));
    onClose();
  };
  return (
    <FormDialog
      title="Was ist zu sehen?"
      action="Festhalten"
      wide
      onSubmit={choose}
      onClose={onClose}
    >
      {LABEL_SYSTEMS.map((system) => (
        <Fragment key={system}>
          <b>{LABEL_SYSTEM_TITLES[system]}</b>
          <Box role="group" aria-label={LABEL_SYSTEM_TITLES[system]} sx={GRID}>
            {labelsOfSystem(system).map(({ code, look, meaning }) => (
              <TickBox
                key={code}
                checked={ticked.includes(code)}
                onChange={(on) =>
                  setTicked(on ? [...ticked, code] : ticked.filter((other) => other !== code))
                }
              >
                <LabelPicture code={code} />
                <span>
                  <b>{code}</b> {meaning}
                  <br />
                  <Faint>{look}</Faint>
                </span>
              </TickBox>
            ))}
          </Box>
        </Fragment>
      ))}
    </FormDialog>
  );
}
