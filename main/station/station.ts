import { mkdirSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { messageOf } from '../../shared/base/refusal';
import { joined } from '../../shared/base/text/phrases';
import { MINUTE } from '../../shared/base/time/durations';
import { isoDay } from '../../shared/base/time/format-time';
import { prepareDrill } from '../../shared/engine/drill/commands';
import { readExercise } from '../../shared/engine/exercises/exercise';
import { lengthOf, plansOf, playExercise } from '../../shared/engine/exercises/play';
import {
  type IncidentSummary,
  type NewIncident,
  type Overview,
} from '../../shared/engine/protocol/protocol';
import type { IncidentState } from '../../shared/engine/state';
import { openIncident } from '../../shared/scene/incident/commands';
import { closure, DEFAULT_ZONE, incidentTitle } from '../../shared/scene/incident/incident';
import { MASTER_FILE } from '../app-paths';
import { Backups } from '../backups/backups';
import { attempt, logFault, logLine } from '../diagnostics/fault-log';
import { onFile } from '../diagnostics/file-errors';
import { bundledNames, bundledText } from '../intake/bundled';
import { bundledExercise } from '../intake/exercises';
import { bundledPlan } from '../intake/plans';
import { rollBack } from '../storage/database';
import { keepReserve } from '../storage/disk';
import type { Loss } from '../storage/incident-file';
import { IncidentFolder } from '../storage/incident-folder';
import type { IncidentWriter } from '../storage/incident-writer';
import { MasterData } from '../storage/master-data';
import { writeNewIncident } from '../storage/new-incident';
import { withPlainFile } from '../storage/off-thread';
import { Passphrases } from '../storage/passphrases';
import { skimIncident } from '../storage/read-incident';
import { removeScratchFiles } from '../storage/scratch-file';
import { StationMemory } from '../storage/station-memory';
import { StationSettings } from '../storage/station-settings';
import { Surveys } from '../storage/surveys';
import { removeDatabase, removeTemporaries } from '../storage/write-whole';
import { adoptFile, type Adopted } from './adoption';
import { Notices } from './notices';
import { OpenIncidents } from './open-incidents';
import { PlanLibrary } from './plan-library';

/** The incidents and master data of one data folder. */
export class Station {
  readonly id: string;
  readonly dataFolder: string;
  /** Holds the certificate's private key, the devices' tokens and the settings. */
  readonly privateFolder: string;
  readonly settings: StationSettings;
  readonly masterData: MasterData;
  readonly plans: PlanLibrary;
  readonly files: IncidentFolder;
  readonly passphrases: Passphrases;
  readonly surveys: Surveys;
  readonly incidents: OpenIncidents;
  readonly notices: Notices;
  readonly backups: Backups;
  private readonly memory: StationMemory;
  private readonly creations = new Map<string, Promise<string>>();
  private adoptions: Promise<unknown> = Promise.resolve();

  constructor(dataFolder: string, backupInterval?: number) {
    this.dataFolder = resolve(dataFolder);
    this.files = new IncidentFolder(dataFolder);
    attempt('reserve', () => keepReserve(dataFolder));
    this.memory = new StationMemory(join(dataFolder, 'station.sqlite'));
    this.id = this.memory.stationId;
    this.privateFolder = join(dataFolder, 'Netz');
    onFile(dataFolder, () => mkdirSync(this.privateFolder, { recursive: true, mode: 0o700 }));
    this.settings = new StationSettings(this.privateFolder);
    this.masterData = new MasterData(join(dataFolder, MASTER_FILE));
    this.plans = new PlanLibrary(this.masterData);
    this.passphrases = new Passphrases(this.dataFolder);
    this.surveys = new Surveys(this.passphrases);
    this.notices = new Notices(this.memory);
    this.backups = new Backups(this, backupInterval);
    this.incidents = new OpenIncidents(this.files, this.memory, {
      opened: (key, writer) => {
        this.backups.watch(key, writer);
        writer.onLoss((loss) => this.noteLoss(key, loss, writer.state.zone));
      },
      closed: (key) => this.backups.forget(key),
    });
    this.incidents.keepers.add((key) => this.isUnderWay(key) || !this.backups.isDoneWith(key));
    attempt('sweep', () => [this.files.path, this.backups.folder].forEach(removeTemporaries));
    attempt('sweep', removeScratchFiles);
    for (const key of this.files.keys()) attempt('journal', () => rollBack(this.pathOf(key)));
  }

  /**
   * Tells the crew, and adopts the file found in the incident's place: it may hold entries, or
   * another incident.
   */
  private noteLoss(key: string, loss: Loss, zone: string): void {
    logLine('file written anew');
    this.notices.noteLoss(key, loss, zone);
    const { setAside } = loss;
    if (setAside !== undefined)
      this.adopt(setAside)
        .then(() => removeDatabase(setAside))
        .catch((error: unknown) => logFault('set aside', error));
  }

  pathOf(key: string): string {
    return this.files.pathOf(key);
  }

  private summaryOf(key: string): IncidentSummary {
    try {
      const state = this.opened(key)?.state ?? skimIncident(this.pathOf(key));
      const { openedAt, zone, exercise } = state;
      const closed = closure(state) !== undefined;
      return { readable: true, key, title: incidentTitle(state), openedAt, zone, exercise, closed };
    } catch (error) {
      const movedTo = this.files.movedTo(key);
      return {
        readable: false,
        key,
        problem: joined([messageOf(error), movedTo && `Der Einsatz liegt in ${movedTo}.`], ' '),
      };
    }
  }

  get running(): string | undefined {
    return this.files.keys().find((key) => key === this.memory.running());
  }

  /** The running incident takes what the radio hears, with or without a seat. */
  private isUnderWay(key: string): boolean {
    const state = this.opened(key)?.state;
    return key === this.memory.running() && state !== undefined && !closure(state);
  }

  /** Undefined if the file cannot be read. */
  incidentIdOf(key: string): string | undefined {
    try {
      return (this.opened(key)?.state ?? skimIncident(this.pathOf(key))).incidentId;
    } catch {
      return undefined;
    }
  }

  /** The key of an incident's file. If there are several copies, the running one is preferred. */
  keyOfIncident(incidentId: string): string | undefined {
    const keys = [this.running ?? [], this.files.keys()].flat();
    return keys.find((key) => this.incidentIdOf(key) === incidentId);
  }

  overview(): Overview {
    const startOf = (summary: IncidentSummary): number => (summary.readable ? summary.openedAt : 0);
    const incidents = this.files
      .keys()
      .map((key) => this.summaryOf(key))
      .sort((a, b) => startOf(b) - startOf(a));
    const lastKey = this.memory.running();
    const last = incidents.find(({ key }) => key === lastKey);
    return {
      running: last && !(last.readable && last.closed) ? last.key : null,
      incidents,
      exercises: bundledNames('exercises').map((name) => ({
        name,
        title: bundledExercise(name).title,
      })),
      folder: this.files.path,
    };
  }

  writer(key: string): IncidentWriter {
    return this.incidents.writer(key);
  }

  /** Like `writer`, but reads a large file in a worker so that other incidents can still take entries. */
  open(key: string): Promise<IncidentWriter> {
    return this.incidents.open(key);
  }

  private isRealAndOpen(key: string | undefined): boolean {
    const summary = key === undefined ? undefined : this.summaryOf(key);
    return summary?.readable === true && !summary.exercise && !summary.closed;
  }

  /**
   * Opens an incident and makes it the one to return to after a restart, unless it is closed, or is
   * an exercise while a real incident is running.
   */
  enter(key: string): IncidentWriter {
    const writer = this.writer(key);
    const yields = writer.state.exercise && this.isRealAndOpen(this.running);
    if (!closure(writer.state) && !yields) attempt('memory', () => this.memory.noteRunning(key));
    return writer;
  }

  /** Creates an incident and returns its key. Repeating a request returns the same key. */
  create(request: NewIncident): Promise<string> {
    const creation = this.creations.get(request.id) ?? this.createOnce(request);
    this.creations.set(request.id, creation);
    creation.catch(() => this.creations.delete(request.id));
    return creation;
  }

  private async createOnce({
    id,
    author,
    exercise: exerciseName,
    drill,
    plan,
  }: NewIncident): Promise<string> {
    const existing = this.files.keys().find((key) => key.endsWith(id));
    if (existing) return existing;
    const now = Date.now();
    const key = `${isoDay(now, DEFAULT_ZONE)}_${exerciseName ? 'Uebung' : 'Einsatz'}_${id}`;
    const head = await writeNewIncident(this.pathOf(key), (writer) => {
      if (exerciseName === undefined) {
        const command = openIncident.with({ incidentId: id, plan: this.plans.medical(plan) });
        writer.submit({ id, author, position: '', command }, { now });
        return;
      }
      if (drill) {
        const source = bundledText('exercises', exerciseName, 'Die Übung');
        const exercise = readExercise(source);
        const opening = { incidentId: id, ...plansOf(exercise, bundledPlan) };
        playExercise(writer, { ...exercise, start: now, steps: [] }, opening);
        writer.submit(
          { id, author, position: '', command: prepareDrill.with({ source }) },
          { now },
        );
        return;
      }
      // Moved so that it ends just now: ages and deadlines then look as they would on scene.
      const exercise = bundledExercise(exerciseName);
      const start = Math.floor(now / MINUTE - lengthOf(exercise)) * MINUTE;
      playExercise(
        writer,
        { ...exercise, start },
        { incidentId: id, ...plansOf(exercise, bundledPlan) },
      );
    });
    if (head) attempt('memory', () => this.memory.noteWritten(this.pathOf(key), head));
    this.enter(key);
    return key;
  }

  /** Adopts files one at a time. Otherwise two copies of a new incident would both be kept. */
  takeIn(path: string, name: string, into?: string): Promise<Adopted> {
    const adoption = this.adoptions.then(() => adoptFile(this, path, name, into));
    // Which incident the file belongs to shows only on the way.
    const keepAll = (): boolean => true;
    this.incidents.keepers.add(keepAll);
    this.adoptions = Promise.allSettled([adoption]).then(() =>
      this.incidents.keepers.delete(keepAll),
    );
    return adoption;
  }

  /** Merges a file from elsewhere into its incident, or takes a copy of it. Returns the key. */
  async adopt(path: string, name = basename(path)): Promise<string> {
    const take = (plain: string): Promise<Adopted> => this.takeIn(plain, name);
    return (await withPlainFile({ path, name }, this.passphrases, take)).key;
  }

  /** Runs a move, rescue or erasure. An incident can have only one of them at a time. */
  exclusively(key: string, action: () => Promise<void>): Promise<void> {
    return this.incidents.exclusively(key, action);
  }

  /** Its writer, if it has one, without opening it. */
  opened(key: string): IncidentWriter | undefined {
    return this.incidents.writers.get(key);
  }

  openStates(): IncidentState[] {
    return [...this.incidents.writers.values()].map(({ state }) => state);
  }

  close(): void {
    this.backups.stop();
    this.incidents.close();
    this.masterData.close();
    this.memory.close();
  }
}
