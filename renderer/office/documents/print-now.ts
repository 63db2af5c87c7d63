import { useHotkeys } from 'react-hotkeys-hook';
import { messageOf } from '../../../shared/base/refusal';
import { counted } from '../../../shared/base/text/phrases';
import { useCommands } from '../../controls/commands';
import { fetchFile, incidentPath } from '../../shell/api';
import { useSession } from '../../shell/session-context';
import { openPdf } from './pdf';
import { printPdf } from './print-pdf';

export const PRINT_NOW_KEY = 'F12';

/** One key prints everything needed to continue on paper, without changing the screen. */
export function usePrintNowKey(): void {
  const session = useSession();
  const { notify } = useCommands();
  async function print(): Promise<void> {
    notify('Der Stand zum Weiterarbeiten wird gedruckt …');
    await session.settled();
    const { eventCount } = session.present;
    const pdf = await openPdf(
      await fetchFile(`${incidentPath(session.key)}/documents/zwischenstand`),
    );
    const unsaved = session.outbox.snapshot.items.length + session.present.eventCount - eventCount;
    if (unsaved > 0)
      notify(
        `Auf dem Ausdruck kann fehlen: ${counted(unsaved, 'neue Eingabe', 'neue Eingaben')}. Bitte von Hand ergänzen.`,
      );
    await printPdf(pdf).finally(() => pdf.loadingTask.destroy());
  }
  useHotkeys(
    PRINT_NOW_KEY.toLowerCase(),
    ({ repeat }) => void (repeat || print().catch((error: unknown) => notify(messageOf(error)))),
    { enableOnFormTags: true, preventDefault: true },
  );
}
