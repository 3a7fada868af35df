/** Lets a platform, and nobody else, show the launch's and the course's pages in a frame. */
import type { MiddlewareHandler } from 'hono';
import type { Platform } from '../../../content/index.ts';
import { pagePolicy, type Env, type PageContext } from '../../web/index.ts';
import type { Service } from '../service.ts';
import { launchesOf } from './launches.ts';
import { framingOrigins } from './platforms.ts';

const HEADER = 'Content-Security-Policy';

export function allowFraming(c: PageContext, platforms: Platform[], formTargets?: string[]): void {
  c.header(HEADER, pagePolicy([...new Set(platforms.flatMap(framingOrigins))], formTargets));
}

/** It stands before the guard, or a refusal would be an empty frame. Without a launch, any platform may show that. */
export function framing(service: Service): MiddlewareHandler<Env> {
  const launches = launchesOf(service);
  return async (c, next) => {
    if (!/^\/(course(\/|$)|lti\/(login|launch)\/?$)/.test(c.req.path)) return next();
    const launch = await launches.of(c);
    await next();
    if (c.res.headers.has(HEADER)) return;
    const { platforms } = (await service.standing()).settings;
    allowFraming(c, launch ? platforms.filter(({ id }) => id === launch.platform) : platforms);
  };
}
