import { TextField } from '@mui/material';
import type { ReactNode } from 'react';

interface Props {
  readonly label: string;
  readonly value: string;
  readonly onChange: (value: string) => void;
  readonly autoFocus?: boolean;
}

/** Its value must not go through `useForm`, which keeps drafts in the browser's storage. */
export function PassphraseField({ onChange, ...props }: Props): ReactNode {
  return (
    <TextField
      {...props}
      type="password"
      autoComplete="off"
      onChange={({ target }) => onChange(target.value)}
      sx={{ flex: 1 }}
    />
  );
}
