import PersonOutlined from '@mui/icons-material/PersonOutlined';
import { Button, useColorScheme } from '@mui/material';
import { useEffect, useState, type ReactNode } from 'react';
import { messageOf } from '../../shared/base/refusal';
import { shortened } from '../../shared/base/text/phrases';
import { useCommands } from '../controls/commands';
import { MenuButton } from '../controls/menu-button';
import { useAlarmEntry } from '../office/alarm/incident-alarm';
import { BackupDialog } from '../office/storage/backup-dialog';
import { NameDialog } from '../scene/incident/name-dialog';
import { saveCopy } from '../scene/incident/save-copy';
import { IS_REMOTE } from '../shell/access';
import { saveDiagnosis } from '../shell/diagnosis';
import { MASTER_DATA, START, wallLink } from '../shell/route';
import { useSeat } from '../shell/seat';
import { useSession } from '../shell/session-context';
import { KeysDialog } from './keys-dialog';

export function SeatMenu(): ReactNode {
  const session = useSession();
  const { name } = useSeat();
  const { notify } = useCommands();
  const { colorScheme, setMode } = useColorScheme();
  const [dialog, setDialog] = useState<'name' | 'keys' | 'backup' | undefined>(
    name ? undefined : 'name',
  );
  const [alarmDialog, alarmEntries] = useAlarmEntry();
  const close = (): void => setDialog(undefined);
  useEffect(() => {
    // `?` also works in an empty field, since the focus usually rests in the entry line.
    const showKeys = (event: KeyboardEvent): void => {
      const { key, target } = event;
      const isTyping =
        (target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement) &&
        target.value !== '';
      if (key !== '?' || isTyping || document.querySelector('.MuiModal-root')) return;
      event.preventDefault();
      setDialog('keys');
    };
    window.addEventListener('keydown', showKeys);
    return () => window.removeEventListener('keydown', showKeys);
  }, []);
  const dark = colorScheme === 'dark';

  const ownersItems = [
    {
      label: 'Kopie der Einsatzdatei speichern',
      run: () => void saveCopy(session).catch((error: unknown) => notify(messageOf(error))),
    },
    {
      label: 'Wandanzeige öffnen',
      run: () => window.open(`/${wallLink(session.key)}`, 'wall', 'popup,width=1280,height=720'),
    },
    { label: 'Sicherung …', run: () => setDialog('backup') },
    {
      label: 'Diagnose speichern',
      run: () => void saveDiagnosis().catch((error: unknown) => notify(messageOf(error))),
    },
    { label: 'Stammdaten', run: () => location.assign(MASTER_DATA) },
    { label: 'Zur Startseite', run: () => location.assign(START) },
  ];

  return (
    <>
      <Button
        color={name ? 'primary' : 'error'}
        startIcon={<PersonOutlined />}
        title="Ablösung eintragen"
        onClick={() => setDialog('name')}
      >
        {shortened(name, 16) || 'Name fehlt'}
      </Button>
      <MenuButton
        label="Menü"
        items={[
          { label: 'Sätze und Tasten', detail: '?', run: () => setDialog('keys') },
          {
            label: dark ? 'Helle Ansicht' : 'Dunkle Ansicht',
            run: () => setMode(dark ? 'light' : 'dark'),
          },
          ...alarmEntries,
          ...(IS_REMOTE ? [] : ownersItems),
        ]}
      />
      {alarmDialog}
      {dialog === 'name' && <NameDialog onClose={close} />}
      {dialog === 'backup' && <BackupDialog onClose={close} />}
      {dialog === 'keys' && <KeysDialog onClose={close} />}
    </>
  );
}
