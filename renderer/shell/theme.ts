import { createTheme } from '@mui/material';
import { deDE } from '@mui/material/locale';

/** Palette colours for styled components, following the light or dark theme. */
export const COLOURS = {
  paper: 'var(--mui-palette-background-paper)',
  ground: 'var(--mui-palette-background-default)',
  ink: 'var(--mui-palette-text-primary)',
  faint: 'var(--mui-palette-text-secondary)',
  rule: 'var(--mui-palette-divider)',
  hover: 'var(--mui-palette-action-hover)',
  due: 'var(--mui-palette-warning-main)',
  dueTint: 'color-mix(in srgb, var(--mui-palette-warning-main) 11%, transparent)',
  fault: 'var(--mui-palette-error-main)',
} as const;

export const TOUCH = '@media (pointer: coarse)';
export const NARROW_UP_TO = 1100;
export const NARROW = `@media (max-width: ${NARROW_UP_TO}px)`;
/** A tablet held upright, or less. */
export const UPRIGHT = '@media (max-width: 900px)';

// Violet says "due" and magenta says "wrong", since red, yellow, green and blue belong to triage.
export const theme = createTheme(
  {
    cssVariables: { colorSchemeSelector: 'class' },
    colorSchemes: {
      light: {
        palette: {
          primary: { main: '#26323f' },
          info: { main: '#46525f' },
          warning: { main: '#6234c4' },
          error: { main: '#b0127a' },
          background: { default: '#e9ecef', paper: '#ffffff' },
          text: { primary: '#161c23', secondary: '#515c68' },
          divider: '#d3d8de',
        },
      },
      dark: {
        palette: {
          primary: { main: '#d9e0e8' },
          info: { main: '#b4bec9' },
          warning: { main: '#c3abff' },
          error: { main: '#ff96d8' },
          background: { default: '#101317', paper: '#1c2127' },
          text: { primary: '#eef1f5', secondary: '#aab4bf' },
          divider: '#39424c',
        },
      },
    },
    shape: { borderRadius: 6 },
    typography: {
      fontFamily: '"Inter Variable", system-ui, sans-serif',
      fontSize: 13,
      body1: { fontSize: 14, lineHeight: 1.35 },
      body2: { fontSize: 13, lineHeight: 1.35 },
      caption: { fontSize: 12, lineHeight: 1.3 },
      h1: { fontSize: 28, fontWeight: 700 },
      h2: { fontSize: 14, fontWeight: 700, lineHeight: 1.3 },
      button: { textTransform: 'none', fontWeight: 600, fontSize: 13 },
    },
    components: {
      MuiCssBaseline: {
        styleOverrides: {
          'body, input, button': { fontVariantNumeric: 'tabular-nums' },
          '*': { scrollbarWidth: 'thin' },
          'button:focus-visible, a:focus-visible, [role=button]:focus-visible': {
            outline: `2px solid ${COLOURS.due} !important`,
            outlineOffset: -1,
          },
        },
      },
      MuiButtonBase: {
        defaultProps: { disableRipple: true },
        styleOverrides: { root: { [TOUCH]: { minHeight: 40, minWidth: 40 } } },
      },
      MuiButton: {
        defaultProps: { size: 'small', disableElevation: true },
        styleOverrides: { root: { whiteSpace: 'nowrap', flexShrink: 0, minWidth: 0 } },
      },
      MuiIconButton: {
        defaultProps: { size: 'small' },
        styleOverrides: { root: { padding: 4, '& svg': { fontSize: 18 } } },
      },
      MuiTextField: { defaultProps: { size: 'small', fullWidth: true, autoComplete: 'off' } },
      MuiInputLabel: { defaultProps: { shrink: true }, styleOverrides: { root: { fontSize: 15 } } },
      MuiOutlinedInput: {
        defaultProps: { notched: true },
        styleOverrides: {
          input: { '&::placeholder': { color: COLOURS.faint, opacity: 0.85 } },
          root: { backgroundColor: COLOURS.paper, '& legend': { fontSize: 11.5 } },
        },
      },
      MuiPaper: { styleOverrides: { root: { backgroundImage: 'none' } } },
      MuiDialog: { defaultProps: { transitionDuration: 0, fullWidth: true } },
      MuiDialogTitle: { styleOverrides: { root: { fontSize: 17, fontWeight: 700 } } },
      MuiMenu: { defaultProps: { transitionDuration: 0 } },
    },
  },
  deDE,
);
