import { Box } from '@mui/material';
import type { ReactNode } from 'react';
import { joined } from '../../../shared/base/text/phrases';
import type { Proposal } from '../../../shared/coordination/proposal/proposal';
import { describeNeeds } from '../../../shared/scene/hospitals/special-places';
import { patientById } from '../../../shared/scene/patients/patients';
import { sectionName } from '../../../shared/scene/sections/section';
import type { TableColumn } from '../../controls/data-table';
import { Faint, FaintBlock, Wrong } from '../../controls/layout';
import { CategoryTag } from '../../scene/triage/category-tag';
import { useIncident } from '../../shell/session-context';

export type ProposalLine = Proposal['lines'][number];
export type Who = Proposal['unplaced'][number];

export const keyOf = (line: Who & Partial<ProposalLine>): string =>
  [
    line.patientId,
    line.sectionId,
    line.holderId,
    line.category,
    line.bed,
    line.priority,
    line.hospitalId,
    line.parts[0]?.needs,
  ].join();

export function useWhoColumns(): TableColumn<Who>[] {
  const state = useIncident();
  return [
    {
      title: 'Patient',
      cell: ({ patientId, count, sectionId }) => (
        <Box sx={{ minWidth: 96 }}>
          <b>{patientById(state, patientId)?.label ?? `${count} ohne Karte`}</b>{' '}
          <FaintBlock>{sectionName(state, sectionId)}</FaintBlock>
        </Box>
      ),
    },
    {
      title: 'Kategorie',
      kind: 'tight',
      cell: ({ category, priority, count }) => (
        <>
          <CategoryTag category={category} priority={priority === count} />{' '}
          {priority > 0 && priority < count && <Faint>{priority} TP</Faint>}
        </>
      ),
    },
  ];
}

/** The reasons for a proposal line: once, or for each part if they differ. */
export function Reasons({ parts }: Pick<Who, 'parts'>): ReactNode {
  const differ = new Set(parts.map(({ reason }) => reason)).size > 1;
  return parts
    .slice(0, differ ? undefined : 1)
    .map(({ count, priority, needs, unmet, reason }, index) => (
      <div key={index}>
        {differ && <b>{joined([String(count), priority && 'TP', describeNeeds(needs)], ' ')}: </b>}
        {unmet.length > 0 && <Wrong>{describeNeeds(unmet)} fehlt. </Wrong>}
        <Faint>{reason}</Faint>
      </div>
    ));
}
