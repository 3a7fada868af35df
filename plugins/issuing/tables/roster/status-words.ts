/** How headings ask, and cells say, whether someone took part. In the languages of the other headings. */
import { lexicon, plainWords } from './lexicon.ts';

const answers = lexicon({
  yes: 'yes, y, true, x, oui, vrai, sí, verdadero, ja, j, wahr, sim, verdadeiro, vero, waar, はい, 済, 済み, 有',
  no: 'no, n, false, non, faux, falso, nein, falsch, não, nee, onwaar, いいえ, 未, 無',
});

export function yesOrNo(text: string): boolean | undefined {
  if (/^(1|[✓✔☑✅○〇◯]\uFE0F?)$/u.test(text)) return true;
  if (/^(0+([.,]0+)?( ?%)?|[✗✘❌×☐]\uFE0F?)$/u.test(text)) return false;
  if (text.length > 12) return undefined;
  const [answer, more] = answers(text);
  return more !== undefined || (answer !== 'yes' && answer !== 'no') ? undefined : answer === 'yes';
}

const honours = `distinction, high distinction, merit, honours, honors, cum laude, très bien, assez bien, sobresaliente, notable,
  auszeichnung, distinção, lode, 優, 秀`;
const revoked =
  'revoked, révoqué*, revocad*, widerrufen, revogad*, revocat*, ingetrokken, 失効, 取消, 取り消し';
const dropped = `cancel*, refunded, voided, absent, absente, no show, noshow, failed, withdrawn, withdrew, dropped, dropout, declined, rejected, denied,
  waitlist*, wait list, waiting list, unpaid, annulé*, remboursé*, refusé*, échoué*, liste d'attente, impayé, ausente, anulad*,
  reembolsad*, rechazad*, reprobad*, lista de espera, storniert, erstattet, abwesend, abgesagt, abgelehnt, abgemeldet, durchgefallen,
  warteliste, unbezahlt, reprovad*, recusad*, desistente, annullat*, rimborsat*, assente, bocciat*, respint*, rifiutat*, ritirat*,
  geannuleerd, terugbetaald, afwezig, gezakt, afgemeld, afgewezen, wachtlijst, onbetaald, 欠席, キャンセル, 返金, 辞退, 拒否`;

const valueWords = lexicon({
  honours,
  revoked,
  done: `attended, attend, present, checked in, check in, checkedin, checked out, scanned, joined, pass, passed, complete, completed, finished,
    achieved, graduated, certified, paid, received, satisfactory, competent, eligible, qualified, success, successful, succeeded, réglé*, saldat*,
    présente, enregistré*, réussi*, admis, admise,
    validé*, terminé*, achevé*, payé*, asistió, asistido, aprobado, aprobada, apto, apta, completad*, finalizad*, pagad*, anwesend,
    teilgenommen, eingecheckt, erschienen, bestanden, abgeschlossen, bezahlt, compareceu, participou, aprovad*, concluíd*, pago,
    superat*, promoss*, idone*, completat*, pagat*, aanwezig, ingecheckt, deelgenomen, geslaagd, voldoende, voltooid, afgerond, betaald,
    出席, 参加, 合格, 修了, 完了, 支払, 払い, 入金, 受講, 受付, 来場, チェックイン`,
  /** Meant to come, which says less than that they came. */
  expected: `attending, going, registered, confirmed, approved, accepted, enrolled, booked, valid, active, issued, started, show, late,
    inscrit*, confirmé*, approuvé*, accepté*, participe, participera, asistirá, registrad*, confirmad*, aceptad*, angemeldet, registriert,
    bestätigt, genehmigt, zugesagt, nimmt teil, iscritt*, confermat*, approvat*, aangemeld, bevestigd, goedgekeurd, 承認, 登録, 申込, 参加予定`,
  /** Speaks against an order or a place, but not against a badge on a platform. */
  unsure: `pending, expired, invited, maybe, inactive, transferred, deleted, on hold,
    en attente, expiré*, pendiente, caducad*, expirad*, ausstehend, abgelaufen, pendente, in attesa, in sospeso,
    scadut*, in afwachting, verlopen, 保留, 期限切れ`,
  against: `${dropped}, fail, incomplete, in progress, unsatisfactory, resit, retake, excused, missed, void,
    failure, unsuccessful, nyc, overdue, awaiting payment, unused, storno, fehlt, à régler, à payer, da pagare, da saldare,
    suspended, ineligible, disqualified, abandoned, dnf, dna, échec, ajourné*, excusé*, abandon, en cours, suspenso, suspendid*,
    en curso, faltou, falta, em andamento, entschuldigt, gefehlt, in bearbeitung, insufficiente, in corso, onvoldoende, 不可`,
  not: 'not, no, never, did not, didn t, not yet, noch nicht, n a pas, non, pas, nicht, não, niet, sin, 不, 未',
});

export type Standing = 'honours' | 'done' | 'expected' | 'unsure' | 'against' | 'revoked' | 'yes' | 'no';

const MOST_WORDS = 8;

/** What a cell says by itself. */
export function standingIn(text: string): Standing | undefined {
  const answer = yesOrNo(text);
  if (answer !== undefined) return answer ? 'yes' : 'no';
  if (text.length > 80) return undefined;
  const words = valueWords(text);
  const has = (word: (typeof words)[number]): boolean => words.includes(word);
  const leading = yesOrNo(/^(\p{L}+)[,、]/u.exec(text)?.[1] ?? '');
  if (leading !== undefined) return leading ? 'yes' : 'no';
  if (words.length > MOST_WORDS) return undefined;
  if (has('not') && (has('done') || has('expected'))) return 'against';
  if (has('not')) return has('against') ? 'against' : words.length === 1 ? 'no' : undefined;
  return (['revoked', 'against', 'unsure', 'honours', 'done', 'expected'] as const).find(has);
}

const exceptions = lexicon({
  known: `free, waived, exempt, comp, comped, complimentary, sponsored, scholarship, no payment required, not required, cash, card, cheque,
    check, transfer, paypal, online, remote, virtual, in person, gratuit*, offert, exonéré*, espèces, carte, virement, gratis, exent*, efectivo,
    tarjeta, transferencia, presencial, kostenlos, frei, befreit, bar, überweisung, vor ort, isent*, dinheiro, cartão, pix, esente,
    contanti, bonifico, vrijgesteld, contant, 無料, 免除, 現金, 振込, オンライン`,
});

/** Beside "Paid" or "Yes": says how someone paid or came, or that they did not have to. */
export const isException = (text: string): boolean =>
  exceptions(text)[0] === 'known' && !valueWords(text).includes('against');

/** Nothing but such words, so that it needs no heading: "Absent", but not "Complete beginner". */
export const isPlainStanding = (text: string): boolean =>
  standingIn(text) !== undefined && !valueWords(text.replace(/\(.*\)/, '')).includes('unknown');

const topicWords = lexicon({
  revoked,
  dropped,
  attendance: `attended, attend, attendance, present, presence, checked in, check in, check ins, checkin, checkins, checkedin, signed in, scanned,
    showed, turned up, came, did you come, were you there, take part, took part, participation, redeemed, admitted, watched, venu,
    a suivi, avez vous suivi, participé, asiste, presenti, frequenza, frequentato, deelname, opgedaagd, 受付, 来場, 受講済, 受講状況,
    参加しました, 受講しました, participated, arrived, join time, first join, time joined, présente, a participé, assisté, enregistré,
    émargement, asistió, asistencia, asististe, participó, anwesend, anwesenheit*, teilgenommen, teilnahme, teilnahmebestätigung, eingecheckt, erschienen,
    erster beitritt, presença, compareceu, participou, presenza, partecipato, aanwezig*, deelgenomen, bijgewoond, ingecheckt,
    出席, 出欠, 参加済, 参加状況, 参加有無, チェックイン`,
  completion: `completed, complete, completion, finished, finish, done, progress, terminé, achevé, achèvement, completado, completó, finalizó,
    finalización, abgeschlossen, abschluss*, *abschluss, absolviert, concluído, concluiu, conclusão, completato, completamento, voltooid,
    afgerond, 修了, 完了`,
  condition: `passed, pass, paid, payment, eligible, qualified, qualifies, approved, confirmed, attending, rsvp, graduated, certified, earned,
    requirements met, criteria met, met requirements, met criteria, réglé, règlement reçu, réussite, zahlungseingang, behaald,
    réussi, admis, validé, payé, paiement, aprobado, aprobó, apto, pagado, pagó, passou, pago, bestanden, bezahlt, zahlung, aprovado, pagamento, superato, idoneo,
    promosso, pagato, geslaagd, betaald, betaling, 合格, 合否, 支払, 入金`,
  status: `*status, state, standing, result, outcome, approval, statut, état, résultat, estado, estatus, resultado, *ergebnis, situação, stato,
    esito, risultato, *resultaat, *uitslag, ステータス, 状態, 状況, 結果`,
  grade:
    'grade, exam, assessment, examen, prüfung, exame, esame, calificación, nota, voto, cijfer, 成績, 評価',
  session:
    'session, day, week, module, lesson, séance, jour, semaine, sesión, día, semana, tag, woche, termin, sessão, aula, giorno, lezione, dag, les, 第, 日目',
  /** "Payment reference" does not ask who paid, though its cells may still say "cancelled". */
  detail: 'type, reference, id, number, code, notes, comment*, location, url, address',
  /** Makes it a question about another time, or about something else. */
  aside: `before, previous*, prior, ever, past, last year, last time, last payment, other, another, need, first time, again, next, future, would, want, wish, interested, plan, which, why, how, where,
    newsletter, marketing, subscri*, opt, consent, photo*, terms, diet*, lunch, dinner, meal, party, parking, bus, marital, employment,
    visa, veteran, residency, membership, province, billing, shipping, home, amount, total, method, provider*, automatically,
    email, mail, survey, employer, policy, attend online, attend remotely, attend in person, day pass, poster, contact you, parent*, guardian,
    déjà, dernier*, últim*, letzt*, laatste, précédent*, prochain*, souhait*, civil, repas, montant, mode, antes, anterior*, próxim*, desea*, boletín, importe, método,
    schon, bereits, früher*, zuvor, nächste*, möchte*, essen, betrag, automatisch, já, valor, forma, già, precedent*, prossim*, civile,
    importo, eerder, volgende, bedrag, 以前, 過去, 次回, 希望, 金額, 方法, 懇親会`,
});

export type Topic =
  'revoked' | 'dropped' | 'attendance' | 'completion' | 'condition' | 'status' | 'grade' | 'aside';

/** What a heading asks about someone's standing, if anything. */
export function topicOf(heading: string): Topic | undefined {
  if (
    /^(参加|joined|(is )?active|badge|award|certificate|(gets?|give|issue|award) (a )?(badge|certificate))$/.test(
      plainWords(heading),
    )
  )
    return 'condition';
  const words = topicWords(heading.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2'));
  if (words.includes('detail') && !words.includes('aside')) return undefined;
  // "Pass/Fail" asks about passing, and "Present/Absent" about presence.
  const topic = (
    ['aside', 'attendance', 'completion', 'condition', 'revoked', 'dropped', 'status', 'grade'] as const
  ).find((kind) => words.includes(kind));
  const isDenied = /^(not|did not|didn t|non|no|nicht|nao|niet) |^[未不]/.test(plainWords(heading));
  if (isDenied && (topic === 'attendance' || topic === 'completion' || topic === 'condition'))
    return 'dropped';
  return (
    topic ??
    (words.includes('session') && words.includes('number') && !words.includes('unknown')
      ? 'attendance'
      : undefined)
  );
}
