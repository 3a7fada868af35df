/** Courses and their students. They stay in the database: git gets only the awards. */
import { randomBytes } from 'node:crypto';
import type { KeptGrade } from '../../../issuing/eligibility/index.ts';
import type { Database, SqlValue } from '../../../storage/database.ts';
import { Refusal } from '../refusal.ts';
import { perService } from '../service.ts';

export const MOST_STUDENTS = 5000;

export interface Course {
  id: string;
  title: string;
  /** Its platform's id in the settings, and the platform's id for it. A course of the API needs neither. */
  platform?: string;
  context?: string;
  /** Slugs, as they were chosen. The settings may no longer allow them all. */
  badges: string[];
  /** The resource links that award a badge when a student opens them. */
  links: { id: string; badge: string }[];
  /** The keys of those who came as a teacher. A platform lets them view the course as a student too. */
  teachers: string[];
  /** When the platform last gave the roster. */
  rostered?: string;
  created: string;
}

export interface Student {
  id: string;
  course: string;
  /** The platform's id for them. Nobody has one who is known only from a gradebook or the API. */
  user?: string;
  /** The API client's id for them. */
  externalId?: string;
  name?: string;
  email?: string;
  /** They proved `email`, or a trusted platform or the API gave it. */
  isConfirmed: boolean;
  /** An email address that a platform gave and nobody vouches for. Nothing is shown or awarded by it. */
  hint?: string;
  /** The key of `email`, or else of `hint`. */
  earner?: string;
  grades: KeptGrade[];
  /** Badges that a teacher or a link has given them, to claim once they have an email address. */
  granted: string[];
  /** Their latest claim. */
  job?: string;
}

export const granting = (student: Student, badge: string): Student => ({
  ...student,
  granted: [...new Set([...student.granted, badge])],
});

const newId = (): string => randomBytes(10).toString('hex');

const column = (name: string): string => `${name} TEXT AS (data ->> '${name}')`;

/** Without a user whose unconfirmed email address a gradebook has too, who would be in a list twice. */
const LISTED = `course_students AS own WHERE course = ? AND NOT EXISTS (SELECT 1 FROM course_students
  WHERE course = own.course AND email = own.data ->> 'hint' AND user IS NULL)`;

class Store {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
    database.migrate('courses', [
      `CREATE TABLE courses (id TEXT PRIMARY KEY, data TEXT NOT NULL, ${column('platform')}, ${column('context')},
         UNIQUE (platform, context));
       CREATE TABLE course_students (id TEXT PRIMARY KEY, course TEXT NOT NULL REFERENCES courses ON DELETE CASCADE,
         earner TEXT, data TEXT NOT NULL, ${column('user')}, ${column('email')}, ${column('externalId')},
         UNIQUE (course, user), UNIQUE (course, email), UNIQUE (course, externalId));
       CREATE INDEX course_students_by_user ON course_students (user);
       CREATE INDEX course_students_by_email ON course_students (email);
       CREATE TABLE course_given (key TEXT PRIMARY KEY);
       CREATE TABLE course_mail (platform TEXT PRIMARY KEY, day TEXT NOT NULL, count INTEGER NOT NULL)`,
    ]);
  }

  #read<Value>(from: string, ...values: SqlValue[]): Value[] {
    const rows = this.#database.all<{ data: string }>(`SELECT data FROM ${from}`, ...values);
    return rows.map(({ data }) => JSON.parse(data) as Value);
  }

  courses(): Course[] {
    return this.#read('courses ORDER BY rowid');
  }

  course(id: string): Course | undefined {
    return this.#read<Course>('courses WHERE id = ?', id)[0];
  }

  courseAt(platform?: string, context?: string): Course | undefined {
    return this.#read<Course>('courses WHERE platform = ? AND context = ?', platform, context)[0];
  }

  addCourse(fields: Pick<Course, 'title' | 'platform' | 'context' | 'badges' | 'created'>): Course {
    const course = { id: newId(), links: [], teachers: [], ...fields };
    this.#database.run('INSERT INTO courses VALUES (?, ?)', course.id, JSON.stringify(course));
    return course;
  }

  /** Only the fields that are given, so that two teachers do not undo each other's work. */
  changeCourse({ id }: Course, changes: Partial<Course>): void {
    this.#database.run(
      'UPDATE courses SET data = json_patch(data, ?) WHERE id = ?',
      JSON.stringify(changes),
      id,
    );
  }

  deleteCourse({ id }: Course): void {
    this.#database.run('DELETE FROM courses WHERE id = ?', id);
  }

  counts({ id }: Course): { students: number; graded: number } {
    const sql = `SELECT count(*) students, count(data ->> '$.grades[0]') graded FROM ${LISTED}`;
    const { students = 0, graded = 0 } = this.#database.get<Record<string, number>>(sql, id) ?? {};
    return { students, graded };
  }

  listed({ id }: Course): Student[] {
    return this.#read(`${LISTED} ORDER BY rowid`, id);
  }

  students({ id }: Course): Student[] {
    return this.#read('course_students WHERE course = ? ORDER BY rowid', id);
  }

  student(course: string, by: 'id' | 'user' | 'email' | 'externalId', value?: string): Student | undefined {
    return this.#read<Student>(`course_students WHERE course = ? AND ${by} = ?`, course, value)[0];
  }

  /** In all courses of this one's platform. */
  onPlatform({ platform }: Course, by: 'user' | 'email', value?: string): Student[] {
    const where = `${by} = ? AND course IN (SELECT id FROM courses WHERE platform = ?)`;
    return this.#read(`course_students WHERE ${where}`, value, platform);
  }

  /** It is not saved yet. */
  newStudent({ id }: Course): Student {
    const sql = 'SELECT count(*) count FROM course_students WHERE course = ?';
    if ((this.#database.get<{ count: number }>(sql, id)?.count ?? 0) >= MOST_STUDENTS)
      throw new Refusal(422, 'course-full');
    return { id: newId(), course: id, isConfirmed: false, grades: [], granted: [] };
  }

  saveStudent(student: Student): Student {
    this.#database.run(
      `INSERT INTO course_students VALUES (?, ?, ?, ?)
       ON CONFLICT (id) DO UPDATE SET earner = excluded.earner, data = excluded.data`,
      ...[student.id, student.course, student.earner, JSON.stringify(student)],
    );
    return student;
  }

  deleteStudent({ id }: Student): void {
    this.#database.run('DELETE FROM course_students WHERE id = ?', id);
  }

  /** It outlasts the course and an erasure, or a link would bring an erased award back. It names no address or award. */
  noteGiven(key: string): void {
    this.#database.run('INSERT OR IGNORE INTO course_given VALUES (?)', key);
  }

  wasGiven(key?: string): boolean {
    return key !== undefined && !!this.#database.get('SELECT 1 FROM course_given WHERE key = ?', key);
  }

  /** Counts awards to unconfirmed email addresses, unless the platform's day would then have more than `most`. */
  takeMail({ platform }: Course, day: string, count: number, most: number): boolean {
    const sql = 'SELECT count FROM course_mail WHERE platform = ? AND day = ?';
    const total = count + (this.#database.get<{ count: number }>(sql, platform, day)?.count ?? 0);
    if (total > most) return false;
    this.#database.run('REPLACE INTO course_mail VALUES (?, ?, ?)', platform, day, total);
    return true;
  }
}

export const storeOf = perService(({ database }) => new Store(database));
