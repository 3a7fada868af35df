/** Reads the issuer's endorsements of others. */
import { readValidYaml } from './files/yaml.ts';
import type { Endorsement, Site } from './model/catalog.ts';
import { Calendar } from './values/dates.ts';
import { namedFiles } from './files/named-files.ts';
import type { Reading } from './files/reading.ts';
import { isReceived } from './received-endorsements.ts';
import { readRevocation } from './awards/revocation.ts';
import { endorsementSchema, type EndorsementKeys } from './schemas/all.ts';
import { validator } from './schemas/validate.ts';

const validate = validator<EndorsementKeys>(endorsementSchema);

export function readEndorsements(site: Site, reading: Reading): Endorsement[] {
  const calendar = new Calendar(site.timezone);
  return [...namedFiles('endorsements', ['.yaml', '.yml'], reading, isReceived)].flatMap(([slug, file]) => {
    const source = readValidYaml(file, validate, reading.folder);
    if (!source) return [];
    reading.guard.watch(source.keys, source.place);
    const { subject, comment, issued, revoked } = source.keys;
    if (subject === undefined || issued === undefined) return [];
    return [{ slug, subject, comment, issued: calendar.start(issued), revoked: readRevocation(revoked) }];
  });
}
