import type { ReactNode } from 'react';
import { applyLayout } from '../../shared/sections/commands';
import { joined, shortened } from '../../shared/text/phrases';
import { MenuButton } from '../controls/menu-button';
import { useDesk } from '../station/desk';
import { useIncident } from '../station/session-context';

export function LayoutMenu(): ReactNode {
  const { layouts } = useIncident().plan;
  const { act } = useDesk();
  if (layouts.length === 0) return null;
  return (
    <MenuButton
      label="Vorlage"
      items={layouts.map(({ title, sections }) => ({
        label: title,
        detail: shortened(joined(sections.map(({ name }) => name)), 110),
        run: () => act(applyLayout.with({ title })),
      }))}
    />
  );
}
