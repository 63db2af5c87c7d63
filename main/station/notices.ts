import { basename } from 'node:path';
import { quoted, sentences } from '../../shared/base/text/phrases';
import { formatDateTime } from '../../shared/base/time/format-time';
import { attempt } from '../diagnostics/fault-log';
import type { Loss } from '../storage/incident-file';
import type { StationMemory } from '../storage/station-memory';

/** Warnings about an incident's file. They are shown until the crew confirms them, even after a restart. */
export class Notices {
  private readonly memory: StationMemory;
  private readonly texts: Map<string, string>;

  constructor(memory: StationMemory) {
    this.memory = memory;
    this.texts = memory.notices();
  }

  of(key: string): string | undefined {
    return this.texts.get(key);
  }

  noteLoss(key: string, { setAside, wasDamaged }: Loss, zone: string): void {
    const mishap = setAside ? 'wurde überschrieben' : 'wurde verschoben, gelöscht oder geleert';
    const text = sentences([
      `Die Einsatzdatei ${wasDamaged ? 'war beschädigt' : mishap} (${formatDateTime(Date.now(), zone)})`,
      'ELW hat sie mit allen Einträgen neu geschrieben',
      setAside &&
        `Was an ihrer Stelle lag, ist eingelesen oder liegt daneben als ${quoted(basename(setAside))}`,
      wasDamaged && 'Bitte den Datenträger prüfen und eine Sicherung auf einem anderen anlegen',
    ]);
    console.error(text);
    this.texts.set(key, text);
    attempt('memory', () => this.memory.noteNotice(key, text));
  }

  dismiss(key: string): void {
    this.texts.delete(key);
    attempt('memory', () => this.memory.noteNotice(key, undefined));
  }
}
