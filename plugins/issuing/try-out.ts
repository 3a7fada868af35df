/** Loads the site with edited lists before they are saved, so that no edit leaves content that does not load. */
import { withDrafts } from '../content/index.ts';
import type { Catalog } from '../content/model/index.ts';
import { ContentError, pinpoint, type Workspace } from '../storage/index.ts';
import { loadAfresh } from './catalog.ts';
import { entryFinder, type EditedList } from './list-editor/index.ts';

/** The catalog that the lists would give. Its problems are told at the entries as they stand now. */
export async function tryOut(
  workspace: Workspace,
  { awards }: Catalog,
  lists: EditedList[],
): Promise<Catalog> {
  try {
    return await withDrafts(lists, () => loadAfresh(workspace));
  } catch (error) {
    if (!(error instanceof ContentError)) throw error;
    const finders = new Map(lists.map(({ file, bytes }) => [file, entryFinder(bytes)]));
    throw new ContentError(
      error.problems.map((problem) => {
        const index = finders.get(problem.file)?.(problem.line ?? 0);
        const award = awards.find(
          ({ place, entryIndex }) => entryIndex === index && place.file === problem.file,
        );
        const message = `After this change${award ? `, for ${award.id}` : ''}: ${problem.message}`;
        return { ...problem, ...(award && pinpoint(award.place)), message };
      }),
    );
  }
}
