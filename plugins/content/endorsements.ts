/** Reads the issuer's endorsements of others. */
import type { Endorsement, Site } from './model/catalog.ts';
import { Calendar } from './values/dates.ts';
import { namedFiles } from './files/named-files.ts';
import type { Reading } from './files/reading.ts';
import { isReceived } from './received-endorsements.ts';
import { readRevocation } from './awards/revocation.ts';
import { endorsementSchema, type EndorsementKeys } from './schemas/endorsement.ts';
import { validator } from './schemas/validate.ts';
import { readYaml } from './files/yaml.ts';

const validate = validator<EndorsementKeys>(endorsementSchema);

export function readEndorsements(site: Site, reading: Reading): Endorsement[] {
  const { folder, findings, guard } = reading;
  const calendar = new Calendar(site.timezone);
  return [...namedFiles('endorsements', ['.yaml', '.yml'], reading, isReceived)].flatMap(([slug, file]) => {
    const document = readYaml(file, folder, findings);
    const keys = document && validate(document.value, document.place, findings)?.value;
    if (!keys) return [];
    guard.watch(keys, document.place);
    const { subject, comment, issued, revoked } = keys;
    if (subject === undefined || issued === undefined) return [];
    return [{ slug, subject, comment, issued: calendar.start(issued), revoked: readRevocation(revoked) }];
  });
}
