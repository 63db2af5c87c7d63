import type { Attributes } from './walk-xml';

interface Style {
  readonly parent: string | undefined;
  struck?: boolean;
  raised?: boolean;
  hidden?: boolean;
  /** The styles that conditional formatting may put in its place. */
  readonly alternatives: string[];
}

const MOST_ANCESTORS = 20;

/** The styles of an OpenDocument file, as far as they strike through, raise or hide. */
export class OdsStyles {
  private readonly styles = new Map<string, Style>();
  private current: Style | undefined;

  readonly open = (name: string, attributes: Attributes): void => {
    if (name === 'style') {
      this.current = { parent: attributes['style:parent-style-name'], alternatives: [] };
      this.styles.set(attributes['style:name'] ?? '', this.current);
    }
    if (!this.current) return;
    // For a part of a cell, LibreOffice writes the type alone.
    const line =
      attributes['style:text-line-through-style'] ?? attributes['style:text-line-through-type'];
    if (line !== undefined) this.current.struck = line !== 'none';
    const position = attributes['style:text-position'];
    if (position !== undefined) this.current.raised = parseFloat(position) !== 0;
    if (attributes['table:display'] === 'false') this.current.hidden = true;
    if (name === 'map') this.current.alternatives.push(attributes['style:apply-style-name'] ?? '');
  };

  readonly close = (name: string): void => {
    if (name === 'style') this.current = undefined;
  };

  /** Undefined if neither the style nor one that it inherits from says. */
  isStruck(name: string | undefined): boolean | undefined {
    let style = this.styles.get(name ?? '');
    for (let step = 0; style && style.struck === undefined && step < MOST_ANCESTORS; step++)
      style = this.styles.get(style.parent ?? '');
    return style?.struck;
  }

  mayBeStruck(name: string | undefined): boolean {
    return this.styles.get(name ?? '')?.alternatives.some((other) => this.isStruck(other)) ?? false;
  }

  isRaised(name: string | undefined): boolean | undefined {
    return this.styles.get(name ?? '')?.raised;
  }

  isHidden(name: string | undefined): boolean {
    return this.styles.get(name ?? '')?.hidden ?? false;
  }
}
