/** The link that fills in LinkedIn's form for a certification. */
import type { Issuer } from '../../content/model/index.ts';
import type { EarnerView, LinkedInView } from './view-types.ts';

const FORM = 'https://www.linkedin.com/profile/add?startTask=CERTIFICATION_NAME';

const yearAndMonth = (day: string): [number, number] => [Number(day.slice(0, 4)), Number(day.slice(5, 7))];

export function linkedInView(award: EarnerView, name: string, issuer: Issuer): LinkedInView {
  const { id: certId, url: certUrl, issued, expires } = award;
  const [issueYear, issueMonth] = yearAndMonth(issued.day);
  const [expirationYear, expirationMonth] = expires ? yearAndMonth(expires.day) : [];
  const url =
    `${FORM}&name=${encodeURIComponent(name)}` +
    (issuer.linkedin
      ? `&organizationId=${issuer.linkedin}`
      : `&organizationName=${encodeURIComponent(issuer.name)}`) +
    `&issueYear=${issueYear}&issueMonth=${issueMonth}` +
    (expirationYear && expirationMonth
      ? `&expirationYear=${expirationYear}&expirationMonth=${expirationMonth}`
      : '') +
    `&certId=${certId}&certUrl=${encodeURIComponent(certUrl)}`;
  return {
    url,
    name,
    organization: issuer.name,
    issueYear,
    issueMonth,
    expirationYear,
    expirationMonth,
    certId,
    certUrl,
  };
}
