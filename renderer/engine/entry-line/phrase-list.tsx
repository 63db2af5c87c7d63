import type { ReactNode } from 'react';
import { examplePhrases } from '../../../shared/engine/entry-line/phrases';
import { plain } from '../../controls/plain';
import { useIncident } from '../../shell/session-context';
import { COLOURS } from '../../shell/theme';

const Phrases = plain('dl', {
  display: 'grid',
  gridTemplateColumns: 'max-content 1fr',
  gap: '4px 16px',
  margin: '0 0 12px',
  fontSize: 13,
  '& dt': { fontWeight: 700 },
  '& dd': { display: 'flex', flexWrap: 'wrap', gap: 4, margin: 0 },
  '& samp': { padding: '0 6px', borderRadius: 4, background: COLOURS.ground, font: 'inherit' },
});

export function PhraseList(): ReactNode {
  return (
    <Phrases>
      {examplePhrases(useIncident()).flatMap(({ kind, title, examples }) => [
        <dt key={kind}>{title}</dt>,
        <dd key={`${kind} examples`}>
          {examples.map((example) => (
            <samp key={example}>{example}</samp>
          ))}
        </dd>,
      ])}
    </Phrases>
  );
}
