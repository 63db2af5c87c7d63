import { styled, Tab, Tabs } from '@mui/material';
import type { ReactNode } from 'react';
import { POSITION_LABELS, POSITIONS } from '../../shared/incident/positions';
import { POSITION_SCREENS, type Screen } from '../../shared/incident/screens';
import { Key } from '../controls/layout';
import { COLOURS } from '../theme';
import { goTo } from './keys';
import { isOpenHere, positionOf, SCREEN_LABELS, useScreen } from './screen';

const Row = styled(Tabs)({
  flex: 'none',
  minHeight: 0,
  '& .MuiTab-root': { minHeight: 30, minWidth: 0, padding: '0 10px', '& kbd': { marginRight: 5 } },
});

const Pills = styled(Row)({
  '& .MuiTabs-indicator': { display: 'none' },
  '& .MuiTab-root': { minHeight: 24, borderRadius: 12 },
  '& .MuiTab-root.Mui-selected': { background: COLOURS.ink, color: COLOURS.paper },
});

const onChange = (_event: unknown, screen: Screen): void => goTo(screen);

export function PositionTabs(): ReactNode {
  const screen = useScreen();
  return (
    <Row aria-label="Arbeitsplätze" value={positionOf(screen) ?? screen} onChange={onChange}>
      {POSITIONS.map(
        (position, index) =>
          isOpenHere(position) && (
            <Tab
              key={position}
              value={position}
              label={POSITION_LABELS[position]}
              icon={<Key>F{index + 1}</Key>}
              iconPosition="start"
            />
          ),
      )}
      {(['network', 'print', 'closing', 'conflicts'] as const)
        .filter((own) => isOpenHere(own) && (own !== 'conflicts' || screen === own))
        .map((own) => (
          <Tab key={own} value={own} label={SCREEN_LABELS[own]} />
        ))}
    </Row>
  );
}

export function ScreenTabs(): ReactNode {
  const screen = useScreen();
  const position = positionOf(screen);
  if (!position) return null;
  return (
    <Pills aria-label="Ansichten" value={screen} onChange={onChange}>
      {POSITION_SCREENS[position].map((own, index) => (
        <Tab key={own} value={own} label={SCREEN_LABELS[own]} title={`Strg+${index + 1}`} />
      ))}
    </Pills>
  );
}
