import EditOutlined from '@mui/icons-material/EditOutlined';
import ForwardOutlined from '@mui/icons-material/ForwardOutlined';
import PrintOutlined from '@mui/icons-material/PrintOutlined';
import StrikethroughS from '@mui/icons-material/StrikethroughS';
import { use, type ReactNode } from 'react';
import { positionLabel } from '../../../shared/base/positions';
import { joined } from '../../../shared/base/text/phrases';
import type { Line } from '../../../shared/record/line';
import type { BookedPart } from '../../../shared/scene/logbook/annotations';
import type { ReceiptNote } from '../../../shared/scene/logbook/handling';
import { CHANNEL_LABELS, KIND_LABELS } from '../../../shared/scene/logbook/logbook';
import type { Urgency } from '../../../shared/scene/logbook/urgency';
import { IconAction } from '../../controls/icon-action';
import { Faint } from '../../controls/layout';
import { memoByValue } from '../../controls/memo-by-value';
import { plain } from '../../controls/plain';
import { showDocument } from '../../shell/show-document';
import { COLOURS } from '../../shell/theme';
import { LineMark } from './line-mark';
import { MarkedText } from './marked-text';

const Row = plain('div', {
  display: 'grid',
  gridTemplateColumns:
    'minmax(50px, max-content) minmax(46px, min-content) minmax(90px, 17%) 1fr minmax(84px, 12%) minmax(70px, 11%) auto',
  alignItems: 'baseline',
  columnGap: 8,
  padding: '5px 6px 5px 10px',
  borderTop: `1px solid ${COLOURS.rule}`,
  fontSize: 13,
  overflowWrap: 'anywhere',
  '&:hover': { background: COLOURS.hover },
  '& .number, & .author': { whiteSpace: 'nowrap' },
  // After midnight the time has a date, which takes a line of its own.
  '& > b': { overflowWrap: 'normal' },
  '& .author': { overflow: 'hidden', textOverflow: 'ellipsis' },
  '& .text': { whiteSpace: 'pre-wrap' },
  '&[data-kind=milestone] .text, &[data-kind=decision] .text': { fontWeight: 600 },
  '&[data-kind=note] .text, & s': { color: COLOURS.faint },
  '&[data-urgent=true]': {
    boxShadow: `inset 3px 0 ${COLOURS.due}`,
    '& .text': { fontWeight: 600 },
  },
  '& .receipt': { display: 'block', color: COLOURS.faint, fontSize: 12 },
  '& .receipt[data-open=true]': { color: COLOURS.due, fontWeight: 600 },
  '& .booked': { color: COLOURS.faint, fontSize: 12 },
  '& .notes': { color: COLOURS.due, fontSize: 12, fontWeight: 600 },
  '& .action': {
    alignSelf: 'start',
    minWidth: 78,
    textAlign: 'right',
    whiteSpace: 'nowrap',
    margin: '-4px 0',
  },
  // In a side column the parties stand above the text, and kind and author are left out.
  '@container (max-width: 720px)': {
    gridTemplateColumns: 'minmax(42px, max-content) minmax(38px, min-content) 1fr auto',
    '& > b': { gridArea: '1 / 2 / 3' },
    '& > b + span': { fontSize: 12, color: COLOURS.faint, '&:empty': { display: 'none' } },
    '& > b + span:not(:empty) + div': { gridArea: '2 / 3 / auto / -1' },
    '& > div ~ span:not(.action)': { display: 'none' },
    '& .action': { gridArea: '1 / 4', minWidth: 0 },
  },
});

interface Props {
  readonly line: Line;
  readonly time: string;
  readonly notes: string;
  readonly booked: readonly BookedPart[] | undefined;
  readonly urgency: Urgency;
  readonly receipts: readonly ReceiptNote[];
  readonly struck: boolean;
  readonly onPass: (line: Line) => void;
  readonly onCorrect: (line: Line) => void;
}

export const LineRow = memoByValue(function LineRow(props: Props): ReactNode {
  const { line, time, notes, booked, urgency, receipts, struck, onPass, onCorrect } = props;
  const markOf = use(LineMark);
  const correctable = line.typed && !booked?.some((part) => !part.struck);
  return (
    <Row data-kind={line.kind} data-urgent={urgency !== 'normal' && !struck}>
      <Faint className="number">{line.number}</Faint>
      <b>{time}</b>
      <span>{joined([line.from, line.to && `→ ${line.to}`], ' ')}</span>
      <div>
        <div className="text">
          {struck ? <s>{line.text}</s> : <MarkedText urgency={urgency} text={line.text} />}
        </div>
        {booked?.map((part) => (
          <div key={part.id} className="booked">
            {part.struck ? <s>» {part.text}</s> : `» ${part.text}`}
          </div>
        ))}
        {line.typed && markOf(line)}
        {notes && <div className="notes">{notes}</div>}
        {receipts.map(({ text, open }) => (
          <span key={text} className="receipt" data-open={open}>
            {open ? text : `✓ ${text}`}
          </span>
        ))}
      </div>
      <Faint>
        {joined([KIND_LABELS[line.kind], line.channel && CHANNEL_LABELS[line.channel]])}
      </Faint>
      <Faint title={joined([line.author, positionLabel(line.position)])} className="author">
        {line.author || positionLabel(line.position)}
      </Faint>
      <span className="action">
        {line.typed && !struck && (
          <IconAction
            label={`${line.number}: Vorrang und Weitergabe`}
            icon={ForwardOutlined}
            onClick={() => onPass(line)}
          />
        )}
        {line.typed && (
          <IconAction
            label={`${line.number} als Meldezettel drucken`}
            icon={PrintOutlined}
            onClick={() => showDocument('meldezettel', line.id)}
          />
        )}
        {line.strikable && !struck && (
          <IconAction
            label={`${line.number} ${correctable ? 'korrigieren' : 'streichen'}`}
            icon={correctable ? EditOutlined : StrikethroughS}
            onClick={() => onCorrect(line)}
          />
        )}
      </span>
    </Row>
  );
});
