import { Tab, Tabs } from '@mui/material';
import type { ReactNode } from 'react';
import { Key } from '../controls/layout';
import { focusEntryLine } from '../logbook/entry-line';
import { type Screen, SCREEN_KEYS, SCREEN_LABELS, SCREENS, showScreen, useScreen } from './screen';

export function ScreenTabs(): ReactNode {
  return (
    <Tabs
      aria-label="Arbeitsplätze"
      value={useScreen()}
      onChange={(_event, screen: Screen) => {
        showScreen(screen);
        focusEntryLine();
      }}
      sx={{ minHeight: 34, flex: 'none' }}
    >
      {SCREENS.map((screen) => {
        const key = SCREEN_KEYS[screen];
        return (
          <Tab
            key={screen}
            value={screen}
            label={SCREEN_LABELS[screen]}
            icon={key?.startsWith('F') ? <Key>{key}</Key> : undefined}
            iconPosition="start"
            sx={{ minHeight: 34, minWidth: 0, px: 1, py: 0, '& kbd': { mr: 0.5 } }}
          />
        );
      })}
    </Tabs>
  );
}
