import type { Part } from './archive';
import type { Run } from './sheet-builder';
import { walkXml, type Attributes } from './walk-xml';
import { strikes } from './xlsx-styles';

export const unescaped = (text: string): string =>
  text.includes('_x')
    ? text.replace(/_x([\dA-F]{4})_/gi, (_, code: string) =>
        String.fromCharCode(parseInt(code, 16)),
      )
    : text;

/** Gathers the text of a shared string or of a cell, which may change its font midway. */
export class RichText {
  private runs: Run[] = [];
  private struck: boolean | undefined;
  private raised = false;
  private inText = false;
  private inPronunciation = false;

  readonly open = (name: string, attributes: Attributes): void => {
    if (name === 't' && !this.inPronunciation) {
      this.inText = true;
      this.runs.push({ text: '', struck: this.struck, raised: this.raised });
    } else if (name === 'rPr') this.struck = false;
    else if (name === 'strike') this.struck = strikes(attributes);
    else if (name === 'vertAlign') this.raised = attributes.val !== 'baseline';
    else if (name === 'rPh') this.inPronunciation = true;
  };

  readonly close = (name: string): void => {
    if (name === 't') this.inText = false;
    else if (name === 'r') {
      this.struck = undefined;
      this.raised = false;
    } else if (name === 'rPh') this.inPronunciation = false;
  };

  readonly text = (text: string): void => {
    const run = this.inText && this.runs.at(-1);
    if (run) run.text += text;
  };

  take(): string | Run[] {
    const { runs } = this;
    this.runs = [];
    if (runs.length < 2 && runs[0]?.struck === undefined) return unescaped(runs[0]?.text ?? '');
    return runs.map((run) => ({ ...run, text: unescaped(run.text) }));
  }
}

export function readSharedStrings(part: Part | undefined): (string | Run[])[] {
  const strings: (string | Run[])[] = [];
  const rich = new RichText();
  walkXml(part, {
    open: rich.open,
    text: rich.text,
    close: (name) => (name === 'si' ? void strings.push(rich.take()) : rich.close(name)),
  });
  return strings;
}
