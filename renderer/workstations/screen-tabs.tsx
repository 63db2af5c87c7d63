import { styled, Tab, Tabs } from '@mui/material';
import type { ReactNode } from 'react';
import { POSITION_LABELS, POSITIONS } from '../../shared/base/positions';
import { type Screen } from '../../shared/base/screens';
import { Key } from '../controls/layout';
import { PassedCount } from '../scene/logbook/passed-count';
import { isOpenHere, SCREEN_LABELS, siblingsOf, useScreen } from '../shell/screen';
import { COLOURS, NARROW, TOUCH } from '../shell/theme';
import { goTo } from './keys';

const Row = styled(Tabs)({
  flex: 'none',
  minHeight: 0,
  '& .MuiTab-root': { minHeight: 30, minWidth: 0, padding: '0 10px', '& kbd': { marginRight: 5 } },
  [TOUCH]: { '&& .MuiTab-root': { minHeight: 38 } },
  [NARROW]: {
    maxWidth: '100%',
    '& .MuiTab-root': { padding: '0 6px' },
    '& .MuiTabs-list': { flexWrap: 'wrap' },
  },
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
    <Row aria-label="Arbeitsplätze" value={siblingsOf(screen)[0] ?? screen} onChange={onChange}>
      {POSITIONS.map(
        (position, index) =>
          isOpenHere(position) && (
            <Tab
              key={position}
              value={position}
              label={
                <>
                  {POSITION_LABELS[position]}
                  <PassedCount position={position} />
                </>
              }
              icon={<Key>F{index + 1}</Key>}
              iconPosition="start"
            />
          ),
      )}
      <Tab value="map" label="Übersicht" title="Strg+U" />
      {(['network', 'print', 'closing', 'conflicts'] as const)
        .filter((tab) => isOpenHere(tab) && (tab !== 'conflicts' || screen === tab))
        .map((tab) => (
          <Tab key={tab} value={tab} label={tab === 'print' ? 'Drucken' : SCREEN_LABELS[tab]} />
        ))}
    </Row>
  );
}

export function ScreenTabs(): ReactNode {
  const screen = useScreen();
  const siblings = siblingsOf(screen);
  if (siblings.length === 0) return null;
  return (
    <Pills aria-label="Ansichten" value={screen} onChange={onChange}>
      {siblings.map((sibling, index) => (
        <Tab
          key={sibling}
          value={sibling}
          label={SCREEN_LABELS[sibling]}
          title={`Strg+${index + 1}`}
        />
      ))}
    </Pills>
  );
}
