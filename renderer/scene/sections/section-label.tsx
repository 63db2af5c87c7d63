import { useState, type ReactNode } from 'react';
import { joined } from '../../../shared/base/text/phrases';
import { groupInUse } from '../../../shared/coordination/communications/radio-groups';
import { kindLabel, SCENE, type Section } from '../../../shared/scene/sections/section';
import { Faint } from '../../controls/layout';
import { plain } from '../../controls/plain';
import { useIncident } from '../../shell/session-context';
import { SectionDialog } from './section-dialog';

const Name = plain('button', {
  padding: 0,
  border: 0,
  background: 'none',
  color: 'inherit',
  font: 'inherit',
  textAlign: 'left',
  cursor: 'pointer',
  '&:hover': { textDecoration: 'underline' },
});

const Detail = plain(Faint, {
  display: 'block',
  overflow: 'hidden',
  fontSize: 11,
  lineHeight: '12px',
  textOverflow: 'ellipsis',
  whiteSpace: 'nowrap',
});

/** A section's name, which opens it for changing, with whom to call and where. */
export function SectionLabel({
  section,
  remark,
}: {
  readonly section: Section;
  readonly remark?: string;
}): ReactNode {
  const [editing, setEditing] = useState(false);
  const radioGroup = groupInUse(useIncident(), section.radioGroup);
  const detail = joined(
    [section.dissolved && 'aufgelöst', remark, radioGroup, section.leader],
    ' · ',
  );
  if (section === SCENE) {
    return (
      <>
        {section.name}{' '}
        <Faint>{remark === 'nach Karten' ? remark : joined(['geschätzt', remark])}</Faint>
      </>
    );
  }
  return (
    <>
      {section.parentId !== null && <Faint>↳ </Faint>}
      <Name title={`${kindLabel(section)}; zum Ändern anklicken`} onClick={() => setEditing(true)}>
        {section.name}
      </Name>
      <Detail title={detail}>{detail}</Detail>
      {editing && <SectionDialog section={section} onClose={() => setEditing(false)} />}
    </>
  );
}
