import Download from '@mui/icons-material/Download';
import Print from '@mui/icons-material/Print';
import { Alert, Button } from '@mui/material';
import { useCallback, useEffect, useState, type ReactNode } from 'react';
import { messageOf } from '../../../shared/base/refusal';
import { counted } from '../../../shared/base/text/phrases';
import { fileStem } from '../../../shared/office/documents/file-stem';
import { formOf, type FormName } from '../../../shared/office/documents/forms';
import { useCommands } from '../../controls/commands';
import { Due, Faint, Hint, Panel, Spacer } from '../../controls/layout';
import { fetchFile, saveFile } from '../../shell/api';
import { useIncident, useSession } from '../../shell/session-context';
import { useFetched } from '../../shell/use-fetched';
import { openPdf } from './pdf';
import { PdfPreview } from './pdf-preview';
import { printPdf } from './print-pdf';

interface Props {
  readonly form: FormName;
  readonly path: string;
  readonly children?: ReactNode;
  readonly onRefresh: () => void;
}

export function DocumentPanel({ form, path, onRefresh, children }: Props): ReactNode {
  const session = useSession();
  const state = useIncident();
  const { notify } = useCommands();
  const [printing, setPrinting] = useState(false);
  const { value, problem } = useFetched(
    useCallback(async () => {
      await session.settled();
      const { eventCount } = session.state;
      const file = await fetchFile(path);
      return { file, pdf: await openPdf(file), eventCount };
    }, [session, path]),
  );
  useEffect(() => () => void value?.pdf.loadingTask.destroy(), [value]);

  const title = formOf(form).title;
  const print = (): void => {
    if (!value) return;
    setPrinting(true);
    printPdf(value.pdf)
      .catch((error: unknown) => notify(messageOf(error)))
      .finally(() => setPrinting(false));
  };
  const tools = (
    <>
      {value && <Faint>{counted(value.pdf.numPages, 'Seite', 'Seiten')}</Faint>}
      {value && value.eventCount < state.eventCount && <Due>Inzwischen gibt es neue Einträge.</Due>}
      <Button onClick={onRefresh}>Neu erstellen</Button>
      <Spacer />
      {children}
      <Button
        variant="outlined"
        startIcon={<Download />}
        disabled={!value}
        onClick={() => value && saveFile(value.file, `${fileStem(state, title)}.pdf`)}
      >
        PDF speichern
      </Button>
      <Button
        variant="contained"
        startIcon={<Print />}
        disabled={!value || printing}
        onClick={print}
        sx={{ my: 0.5 }}
      >
        Drucken
      </Button>
    </>
  );
  return (
    <Panel title={title} tools={tools}>
      {problem && <Alert severity="error">{problem}</Alert>}
      {!problem && !value && (
        <Hint>Das Dokument wird erstellt. Sie können oben weiterschreiben.</Hint>
      )}
      {value && <PdfPreview pdf={value.pdf} />}
    </Panel>
  );
}
