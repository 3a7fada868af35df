/** What the pages are given by whoever serves them. They reach the site in no other way. */
import type { Context } from 'hono';
import type { Workspace } from '../../library/issuing.ts';

/** `earner` is anyone who has signed in; `teacher` and `student` come by a launch from a course. */
export type Role = 'anyone' | 'earner' | 'mentor' | 'admin' | 'teacher' | 'student' | 'api';

/** Who asks the service. */
export interface Visitor {
  /** Their network address, for rate limits. */
  client: string;
  /** Proved by signing in. */
  email?: string;
  roles: Role[];
}

export interface Env {
  Variables: {
    /** The path of the first page, with a slash at each end. */
    base: string;
    /** For reading and for dry runs. It keeps its catalog until a file changes. */
    workspace: Workspace;
    /** Every change goes through here, under the site's lock, and uses only the workspace that it is given. */
    edit: <T>(change: (workspace: Workspace) => Promise<T>) => Promise<T>;
    /** Only on a job's pages: the part of the menu that started it. */
    section?: string;
    /** Only in the service. In the studio, nobody signs in. */
    visitor?: Visitor;
    /** The language of the pages that earners see. Default: English. */
    language?: string;
  };
}

export type PageContext = Context<Env>;
