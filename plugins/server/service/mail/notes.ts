/**
 * The service's lines for notified.log. A line is kept here from before its message goes until it is pushed, so
 * sending never happens within a change, which may run twice.
 */
import { join } from 'node:path';
import { watchFile } from '../../../issuing/index.ts';
import { addToRecord, newMark, NotificationRecord, recordFile } from '../../../issuing/notify/index.ts';
import type { Service } from '../service.ts';
import type { Sending } from './courier.ts';

/** Each push has the site deployed again, so lines are gathered while messages keep going out. */
const QUIET_MS = 3000;
const LONGEST_WAIT_MS = 60_000;
const RETRY_MS = 10_000;

export interface Notes {
  stateOf: (message: string) => 'sent' | 'doubtful' | 'unsent';
  /** Notes an attempt on disk, and returns the function that notes its end. */
  begin: (id: string, message: string) => (status: Sending['status']) => void;
  /** Whether an attempt about this id never ended. It is then recorded as in doubt. */
  wasCutShort: (id: string) => boolean;
}

export function openNotes({ database, queue, log, stopping }: Service): Notes {
  database.migrate('notes', [
    'CREATE TABLE notes (mark TEXT PRIMARY KEY, award TEXT NOT NULL, line TEXT NOT NULL, ended INTEGER NOT NULL)',
  ]);
  let read: { record: NotificationRecord; isUnchanged: () => boolean } | undefined;
  let [timer, waitingSince]: [NodeJS.Timeout?, number?] = [];

  function record(): NotificationRecord {
    const { workspace } = queue;
    if (!read?.isUnchanged()) {
      const isUnchanged = watchFile(join(workspace.root, recordFile(workspace)));
      read = { isUnchanged, record: new NotificationRecord(workspace) };
    }
    return read.record;
  }

  async function push(): Promise<void> {
    waitingSince = undefined;
    const notes = database.all<{ mark: string; line: string }>('SELECT mark, line FROM notes WHERE ended');
    if (notes.length === 0) return;
    const lines = notes.map(({ line }) => line);
    await queue.edit((workspace) => {
      addToRecord(workspace, lines);
      return Promise.resolve();
    });
    if (stopping.aborted) return;
    const marks = JSON.stringify(notes.map(({ mark }) => mark));
    database.run('DELETE FROM notes WHERE mark IN (SELECT value FROM json_each(?))', marks);
  }

  function pushIn(ms: number): void {
    waitingSince ??= performance.now();
    clearTimeout(timer);
    if (stopping.aborted) return;
    const failed = (error: unknown): void => {
      if (!stopping.aborted && !queue.trouble()) log.fault('the noting of who was told', error);
      pushIn(RETRY_MS);
    };
    const left = waitingSince + LONGEST_WAIT_MS - performance.now();
    timer = setTimeout(() => void push().catch(failed), Math.max(0, Math.min(ms, left)));
  }
  stopping.addEventListener('abort', () => clearTimeout(timer));
  pushIn(QUIET_MS);

  return {
    stateOf(message) {
      const [id] = message.split('/');
      const own = database.all<{ line: string }>('SELECT line FROM notes WHERE award = ?', id);
      return record().stateOf(
        message,
        own.map(({ line }) => line),
      );
    },
    begin(id, message) {
      // By the record as it is now: a correction of the address that comes meanwhile must not count as known.
      const [mark, known] = [newMark(), record()];
      const lineFor = (event: 'sending' | 'sent'): string => known.lineFor(message, event, mark);
      database.run('INSERT INTO notes VALUES (?, ?, ?, 0)', mark, id, lineFor('sending'));
      return (status) => {
        if (status !== 'sent' && status !== 'doubtful') {
          database.run('DELETE FROM notes WHERE mark = ?', mark);
          return;
        }
        const line = lineFor(status === 'sent' ? 'sent' : 'sending');
        database.run('UPDATE notes SET line = ?, ended = 1 WHERE mark = ?', line, mark);
        pushIn(QUIET_MS);
      };
    },
    wasCutShort(id) {
      if (!database.get('SELECT 1 FROM notes WHERE award = ? AND NOT ended', id)) return false;
      database.run('UPDATE notes SET ended = 1 WHERE award = ?', id);
      pushIn(QUIET_MS);
      return true;
    },
  };
}
