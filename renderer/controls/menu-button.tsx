import ArrowDropDown from '@mui/icons-material/ArrowDropDown';
import { Button, Menu, MenuItem } from '@mui/material';
import { useState, type ReactNode } from 'react';
import { Faint } from './layout';

export interface MenuEntry {
  readonly label: string;
  readonly detail?: string;
  readonly run: () => void;
}

interface Props {
  readonly label: string;
  readonly items: readonly MenuEntry[];
}

export function MenuButton({ label, items }: Props): ReactNode {
  const [anchor, setAnchor] = useState<HTMLElement>();
  const close = (): void => setAnchor(undefined);
  return (
    <>
      <Button
        aria-haspopup="menu"
        endIcon={<ArrowDropDown />}
        onClick={(event) => setAnchor(event.currentTarget)}
      >
        {label}
      </Button>
      {anchor && (
        <Menu open anchorEl={anchor} onClose={close}>
          {items.map(({ label, detail, run }) => (
            <MenuItem
              key={label}
              onClick={() => {
                close();
                run();
              }}
            >
              {label} <Faint sx={{ ml: 'auto', pl: 3 }}>{detail}</Faint>
            </MenuItem>
          ))}
        </Menu>
      )}
    </>
  );
}
