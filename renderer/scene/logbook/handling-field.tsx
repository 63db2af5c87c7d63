import { Paper, Popper, styled } from '@mui/material';
import { useId, useState, type ReactNode } from 'react';
import { POSITION_LABELS } from '../../../shared/base/positions';
import { joined } from '../../../shared/base/text/phrases';
import { URGENCY_LABELS } from '../../../shared/scene/logbook/urgency';
import { FieldFrame } from '../../controls/field-frame';
import { plain } from '../../controls/plain';
import { focusArea } from '../../controls/work-area';
import { COLOURS } from '../../shell/theme';
import { AREAS } from '../../shell/work-areas';
import { readHandling } from './handling-choices';
import { HandlingPicker, pickByLetter, type HandlingProps } from './handling-picker';

export const HANDLING_KEY = 'Strg+S';
const NAME = 'handling';

/** Leads to the field, and from there back to the text. */
export function toggleHandlingField(): void {
  const isThere = document.activeElement?.getAttribute('name') === NAME;
  focusArea(AREAS.entry.name, isThere ? AREAS.entry.field : NAME);
}

const Frame = plain(FieldFrame, {
  '&& input': { paddingInline: 7, cursor: 'pointer', textOverflow: 'ellipsis' },
  '&& input:not(:placeholder-shown)': { color: COLOURS.due, fontWeight: 700 },
});

const Choices = styled(Paper)({
  marginTop: 4,
  padding: 12,
  border: `1px solid ${COLOURS.faint}`,
  // A click on a label would move the focus to its box.
  '& label': { position: 'relative' },
  '& input::after': { content: '""', position: 'absolute', inset: -3, cursor: 'pointer' },
});

/** The urgency and the positions in one narrow field. Its choices show while it has the focus. */
export function HandlingField(props: HandlingProps): ReactNode {
  const id = useId();
  const [anchor, setAnchor] = useState<HTMLElement>();
  const { urgency, passTo } = readHandling(props.values);
  const initials = passTo.map((position) => POSITION_LABELS[position].charAt(0)).join('');
  const summary = joined(
    [urgency !== 'normal' && URGENCY_LABELS[urgency], initials && `→${initials}`],
    ' ',
  );
  return (
    <>
      <Frame label="Vorrang, an" inputId={id} width={104}>
        <input
          id={id}
          name={NAME}
          readOnly
          autoComplete="off"
          placeholder={HANDLING_KEY}
          value={summary}
          onFocus={({ currentTarget }) => setAnchor(currentTarget)}
          onBlur={() => setAnchor(undefined)}
          onKeyDown={pickByLetter(props)}
        />
      </Frame>
      {anchor && (
        <Popper open anchorEl={anchor} placement="bottom-end" sx={{ zIndex: 'modal' }}>
          {/* The focus stays in the field, so that Enter saves after a click too. */}
          <Choices onMouseDown={(event) => event.preventDefault()}>
            <HandlingPicker {...props} />
          </Choices>
        </Popper>
      )}
    </>
  );
}
