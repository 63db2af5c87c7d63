import type { ReactNode } from 'react';
import { joined, shortened } from '../../../shared/base/text/phrases';
import { applyLayout } from '../../../shared/scene/sections/commands';
import { useCommands } from '../../controls/commands';
import { MenuButton } from '../../controls/menu-button';
import { useIncident } from '../../shell/session-context';

export function LayoutMenu(): ReactNode {
  const { layouts } = useIncident().plan;
  const { act } = useCommands();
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
