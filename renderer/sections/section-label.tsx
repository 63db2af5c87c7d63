import { Link } from '@mui/material';
import { type ReactNode, useState } from 'react';
import { kindLabel, SCENE, type Section } from '../../shared/sections/section';
import { joined } from '../../shared/text/phrases';
import { Faint } from '../controls/layout';
import { SectionDialog } from './section-dialog';

/** A section's name, which opens it for changing, with whom to call and where. */
export function SectionLabel({ section }: { readonly section: Section }): ReactNode {
  const [editing, setEditing] = useState(false);
  if (section === SCENE) {
    return (
      <>
        {section.name} <Faint>geschätzt</Faint>
      </>
    );
  }
  return (
    <>
      {section.parentId !== null && <Faint>↳ </Faint>}
      <Link
        component="button"
        color="inherit"
        underline="hover"
        title={`${kindLabel(section)}; zum Ändern anklicken`}
        onClick={() => setEditing(true)}
        sx={{ font: 'inherit', textAlign: 'left', verticalAlign: 'baseline' }}
      >
        {section.name}
      </Link>{' '}
      <Faint>
        {joined([section.dissolved && 'aufgelöst', section.leader, section.radioGroup], ' · ')}
      </Faint>
      {editing && <SectionDialog section={section} onClose={() => setEditing(false)} />}
    </>
  );
}
