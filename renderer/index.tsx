import { IS_REMOTE } from './shell/access';
import { styles } from './shell/styles';
import { RemoteApp } from './workstations/remote-app';
import './without-eval';
import '@fontsource-variable/inter/index.css';
import { CacheProvider } from '@emotion/react';
import { CssBaseline, ThemeProvider } from '@mui/material';
import { createRoot } from 'react-dom/client';
import { App } from './app';
import { FaultBoundary } from './controls/fault-boundary';
import { ignoreSecondClicks } from './controls/ignore-second-clicks';
import { reportFault } from './shell/diagnosis';
import { theme } from './shell/theme';

// The token now lives in a cookie, and should not linger in the address bar.
history.replaceState(null, '', location.pathname + location.hash);
ignoreSecondClicks();
window.addEventListener('error', ({ error }) => reportFault(error));
window.addEventListener('unhandledrejection', ({ reason }) => reportFault(reason));

createRoot(document.getElementById('root') ?? document.body).render(
  <CacheProvider value={styles}>
    <ThemeProvider theme={theme} noSsr>
      <CssBaseline enableColorScheme />
      <FaultBoundary>{IS_REMOTE ? <RemoteApp /> : <App />}</FaultBoundary>
    </ThemeProvider>
  </CacheProvider>,
);
