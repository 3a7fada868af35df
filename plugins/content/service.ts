/** Reads service.yaml. It is checked with the rest of the content but stays out of the catalog, and so out of the site. */
import { quote } from '../storage/index.ts';
import type { Badges } from './badges/read.ts';
import type { Reading } from './files/reading.ts';
import { readYaml } from './files/yaml.ts';
import type { Site } from './model/catalog.ts';
import type { Findings } from './files/findings.ts';
import type { Position } from './files/position.ts';
import { checkPlatforms } from './platforms.ts';
import { serviceSchema, type ServiceKeys } from './schemas/service.ts';
import { validator } from './schemas/validate.ts';
import { parseMailbox } from './values/email.ts';

export type ServiceSettings = ServiceKeys & Required<Pick<ServiceKeys, 'admins' | 'webhooks' | 'platforms'>>;

export type RelyingApplication = NonNullable<ServiceKeys['relyingApplications']>[number];

const validate = validator<ServiceKeys>(serviceSchema);

function checkApplications(applications: RelyingApplication[], list: Position, { problems }: Findings): void {
  applications.forEach(({ id }, index) => {
    if (applications.findIndex((other) => other.id === id) < index)
      problems.add(list.at(index, 'id'), {
        code: 'duplicate-application',
        message: `Two relying applications have the id ${quote(id)}.`,
        remedy: 'Give the newer one another id, or remove it.',
      });
  });
}

function checkWallets(wallets: { clientId: string }[], list: Position, { problems }: Findings): void {
  wallets.forEach(({ clientId }, index) => {
    if (wallets.findIndex((other) => other.clientId === clientId) < index)
      problems.add(list.at(index, 'clientId'), {
        code: 'duplicate-wallet',
        message: `Two wallets have the client id ${quote(clientId)}.`,
        remedy: 'List all of its redirect addresses under one of them, and remove the other.',
      });
  });
}

/** With `badges`, it also checks the platforms. */
export function readServiceSettings(
  site: Site,
  { folder, findings }: Pick<Reading, 'folder' | 'findings'>,
  badges?: Badges,
): ServiceSettings {
  const name = folder.namesIn(folder.name).find((each) => /^service\.ya?ml$/i.test(each));
  const document = name === undefined ? undefined : readYaml(`${folder.name}/${name}`, folder);
  const keys = document && validate(document.value, document.place, findings)?.value;
  if (badges && document)
    checkPlatforms(keys?.platforms ?? [], badges, document.place.at('platforms'), findings);
  if (document)
    checkApplications(keys?.relyingApplications ?? [], document.place.at('relyingApplications'), findings);
  if (document) checkWallets(keys?.wallets ?? [], document.place.at('wallets'), findings);
  const admins = keys?.admins?.flatMap((typed) => parseMailbox(typed)?.email ?? []) ?? [site.issuer.email];
  return { webhooks: [], platforms: [], ...keys, admins };
}
