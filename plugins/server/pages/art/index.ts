/** A badge's picture: designed as an emblem, or dropped as a file. */
import { Hono } from 'hono';
import { etag } from 'hono/etag';
import type { ImageFile } from '../../../content/model/index.ts';
import { badgeNamed, readArtFile } from '../../../issuing/badges/index.ts';
import { setEmblem, setImage } from '../../../library/art.ts';
import { readCatalog, type Workspace } from '../../../library/content.ts';
import { UsageError } from '../../../storage/index.ts';
import { attempt, fragment, readForm, redirect, Stash, t, toPublish } from '../../web/index.ts';
import type { Env, Form, PageContext, ProblemView } from '../../web/index.ts';
import { atFields, iconsView, keysOf, tryDesign } from './designer.ts';
import { sendPng, sendSvg, svgOf } from './pictures.ts';
import { artOf, awardsOf, showArt, showDrop, withBadge, type Subject } from './views.ts';

/** Dropped pictures wait here until they are looked at and accepted. */
const drops = new Stash<ImageFile>(6);
const dropOf = (c: PageContext): ImageFile => drops.get(c.req.param('id'));

type Change = (workspace: Workspace, slug: string) => Promise<void>;

async function save(
  c: PageContext,
  form: Form,
  change: Change,
  showAgain: (problems: ProblemView[]) => Promise<Response>,
): Promise<Response> {
  const slug = c.req.param('slug') ?? '';
  const { value: awards, problems } = await attempt(() =>
    c.var.edit(async (workspace) => {
      const catalog = await readCatalog(workspace);
      const badge = badgeNamed(catalog, slug);
      form.refuseIfStale(artOf(badge));
      await change(workspace, slug);
      return awardsOf(catalog, badge);
    }),
  );
  if (problems) return showAgain(atFields(problems));
  const [text, link] = [t('art.saved'), { path: `awarding?badge=${slug}`, text: t('art.next.give') }];
  return redirect(c, `art/${slug}`, awards > 0 ? toPublish(text, t('art.next.publish')) : { text, link });
}

async function fileIn(form: Form): Promise<ImageFile> {
  const [file] = await form.files('picture');
  if (!file) throw new UsageError(t('art.drop.none'), 'picture');
  return file;
}

async function saveDesign(c: PageContext, subject: Subject): Promise<Response> {
  const form = await readForm(c);
  const change: Change = (workspace, slug) => setEmblem(workspace, slug, keysOf(form.values));
  return save(c, form, change, (problems) => showArt(c, subject, form.values, problems));
}

/** It was on the page already, and needs no second look. */
async function saveBrowsersDrawing(c: PageContext, subject: Subject): Promise<Response> {
  const form = await readForm(c);
  const change: Change = async (workspace, slug) => setImage(workspace, slug, await fileIn(form));
  return save(c, form, change, (problems) => showArt(c, subject, undefined, problems));
}

async function takeDrop(c: PageContext, subject: Subject): Promise<Response> {
  const form = await readForm(c);
  const { value, problems } = await attempt(async () => readArtFile(await fileIn(form)));
  if (!problems) return redirect(c, `art/${subject.badge.slug}/drops/${drops.put(value)}`);
  const atZone = problems.map((problem) => ({ ...problem, place: undefined, field: 'picture' }));
  return showArt(c, subject, undefined, atZone);
}

async function saveDrop(c: PageContext, subject: Subject): Promise<Response> {
  const image = dropOf(c);
  const change: Change = (workspace, slug) => setImage(workspace, slug, image);
  return save(c, await readForm(c), change, (problems) => showDrop(c, subject, image, problems));
}

function sendOriginal(c: PageContext, image: ImageFile | undefined) {
  const svg = svgOf(image);
  return svg ? sendSvg(c, svg) : c.notFound();
}

export const artPages = new Hono<Env>()
  // It needs no catalog, so the preview keeps up on a large site.
  .get('/emblem.svg', async (c) => {
    const { value, problems } = await tryDesign(c.req.query());
    return problems ? c.json(atFields(problems), 422) : sendSvg(c, value);
  })
  // Without a script, the designer sends itself here to be shown again.
  .get(
    '/:slug',
    withBadge((c, subject) => showArt(c, subject, c.req.query('shape') ? c.req.query() : undefined)),
  )
  .get(
    '/:slug/badge.png',
    etag(),
    withBadge((c, { badge }) => sendPng(c, badge)),
  )
  .get(
    '/:slug/original.svg',
    withBadge((c, { badge }) => sendOriginal(c, badge.image)),
  )
  .get(
    '/:slug/icons',
    withBadge((c, { badge }) =>
      c.html(fragment(c, 'art/icons.njk', { found: iconsView(badge, c.req.query()) })),
    ),
  )
  .post('/:slug', withBadge(saveDesign))
  .post('/:slug/image', withBadge(saveBrowsersDrawing))
  .post('/:slug/drops', withBadge(takeDrop))
  .get(
    '/:slug/drops/:id',
    withBadge((c, subject) => showDrop(c, subject, dropOf(c))),
  )
  .get('/:slug/drops/:id/badge.png', (c) => sendPng(c, { name: '', image: dropOf(c) }))
  .get('/:slug/drops/:id/original.svg', (c) => sendOriginal(c, dropOf(c)))
  .post('/:slug/drops/:id', withBadge(saveDrop));
