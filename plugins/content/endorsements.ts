/** Reads the issuer's endorsements of others. */
import type { Endorsement, Site } from './catalog.ts';
import { Calendar } from './dates.ts';
import { namedFiles } from './named-files.ts';
import type { Reading } from './reading.ts';
import { isReceived } from './received-endorsements.ts';
import { readRevocation } from './revocation.ts';
import { endorsementSchema, type EndorsementKeys } from './schemas/endorsement.ts';
import { validator } from './schemas/validate.ts';
import { readYaml } from './yaml.ts';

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
