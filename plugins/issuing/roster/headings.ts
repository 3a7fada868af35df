/** What people call the columns of a roster, in English, French, Spanish and German. */

// The earlier a heading, the surer: "Issued" wins over "Date".
const headings = {
  email: `email, email address, mail, mail address, emails, email addresses, email id, recipient email, earner email,
    courriel, adresse email, adresse mail, adresse courriel, adresse électronique, adresse de courriel,
    correo, correo electrónico, dirección de correo, dirección de correo electrónico, email adresse, mailadresse`,
  name: `full name, nom complet, nombre completo, nombre y apellidos, vollständiger name, vor- und nachname,
    recipient name, earner name, student name, participant name, attendee name, learner name, member name, employee name,
    your name, name, nom, nombre, display name, recipient, earner, student, participant, attendee, learner,
    teilnehmer, participante, estudiante, alumno, étudiant`,
  first:
    'first name, given name, given names, forename, first, fname, prénom, vorname, nombres, nombre de pila',
  last: 'last name, family name, surname, last, lname, nom de famille, nachname, familienname, apellidos, apellido',
  issued: `issued, issued on, issued at, issue date, issued date, date issued, date of issue, awarded, awarded on, award date, date awarded,
    date d'émission, date de délivrance, date d'obtention, délivré le, fecha de emisión, fecha de expedición,
    ausstellungsdatum, ausgestellt, ausgestellt am, completion date, date completed, date of completion, completed on, completed at,
    earned on, date earned, abschlussdatum, fecha de finalización, date, datum, fecha`,
  expires: `expires, expires on, expires at, expiry, expiry date, expiration, expiration date, date of expiry, valid until, valid to, valid through,
    date d'expiration, expire le, valable jusqu'au, fecha de caducidad, fecha de vencimiento, caducidad, vencimiento, válido hasta,
    ablaufdatum, gültig bis`,
  evidence: 'evidence, evidence url, evidence link, preuve, preuves, evidencia, evidencias, nachweis, beleg',
  // Not "notes" or "comment": those are seldom written to be published.
  narrative: 'narrative, récit, narrativa, begründung',
  // Not "username" or "login": those are seldom meant to be published.
  handle: 'handle, earner handle',
  language: 'language, award language, preferred language, lang, locale, langue, idioma, sprache',
  listed: 'listed, public, publique, público, öffentlich, gelistet',
};

export type Field = keyof typeof headings;
export const fields = Object.keys(headings) as Field[];

/** Without case, accents, punctuation or a hint in brackets: `E-Mail (required)` is `email`. */
export function foldHeading(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\(.*?\)|\[.*?\]|[^\p{L}\p{N}]/gu, '');
}

const meanings = new Map(
  fields.flatMap((field) =>
    headings[field].split(',').map((heading, rank) => [foldHeading(heading), { field, rank }] as const),
  ),
);

export function meaningOf(heading: string): { field: Field; rank: number } | undefined {
  return meanings.get(foldHeading(heading));
}

/** Also true of "Parent's email". */
export function mentionsEmail(heading: string): boolean {
  return !heading.includes('@') && /mail|courriel|correo/.test(foldHeading(heading));
}
