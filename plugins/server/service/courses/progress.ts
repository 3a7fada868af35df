/** A course's badges, and how far its students are with each. */
import { hash } from 'node:crypto';
import type { Badge } from '../../../content/model/index.ts';
import { judgeLearners, type Progress } from '../../../issuing/eligibility/index.ts';
import type { Service } from '../service.ts';
import type { Standing } from '../standing.ts';
import { storeOf, type Course, type Student } from './store.ts';

/** Those that a course may choose from. A platform that has left the settings has none. */
export function allowedBadges(
  { catalog, settings }: Standing,
  { platform }: Pick<Course, 'platform'>,
): Badge[] {
  const allowed = settings.platforms.find(({ id }) => id === platform)?.badges ?? [];
  return catalog.badges.filter(({ slug, archived }) => !archived && (!platform || allowed.includes(slug)));
}

export const offeredBadges = (standing: Standing, course: Course): Badge[] =>
  allowedBadges(standing, course).filter(({ slug }) => course.badges.includes(slug));

export const offeredBadge = (standing: Standing, course: Course, slug?: string): Badge | undefined =>
  offeredBadges(standing, course).find((badge) => badge.slug === slug);

/** Stands for a platform's user, or for their having been given a badge, where their id is not to be kept. */
export const keyOf = ({ catalog }: Standing, { platform }: Course, user: string, badge?: Badge): string =>
  hash('sha256', JSON.stringify([catalog.site.idSeed, platform, user, badge?.slug]), 'base64url');

export function progressIn(
  service: Service,
  standing: Standing,
  course: Course,
  badge: Badge,
  students: Student[],
): (Progress & { student: Student })[] {
  const store = storeOf(service);
  const learners = students.map(({ user, ...student }) => ({
    ...student,
    hadIt: store.wasGiven(user && keyOf(standing, course, user, badge)),
  }));
  const offered = offeredBadges(standing, course).map(({ slug }) => slug);
  return judgeLearners(standing.catalog, badge, learners, { offered, now: service.home.now() }).map(
    (progress, index) => ({ ...progress, student: students[index] as Student }),
  );
}
