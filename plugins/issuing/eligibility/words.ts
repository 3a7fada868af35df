/** What gradebooks write where there is no number, in English, French, Spanish, German, Portuguese, Italian, Dutch and Japanese. */
import { withoutAccents } from '../tables/roster/lexicon.ts';
import { yesOrNo } from '../tables/roster/status-words.ts';

/** Without case and accents. Words stay apart, since "Quiz 1.1" is not "Quiz 11". */
export const foldWords = (text: string): string =>
  withoutAccents(text)
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}+#%]+/gu, ' ')
    .trim();

/** Tells whether a whole text is in a list that commas separate. */
export function oneOf(list: string): (text: string) => boolean {
  const known = new Set(list.split(',').map(foldWords));
  return (text) => known.has(foldWords(text));
}

/** An X may be a tick or a cross, and a number is a score. */
const answerIn = (text: string): boolean | undefined => (/^x$|\d/i.test(text) ? undefined : yesOrNo(text));
export const isYes = (text: string): boolean => answerIn(text) === true;

export const isPassed =
  oneOf(`pass, passed, p, satisfactory, réussi, réussie, réussite, validé, validée, admis, admise, acquis,
  aprobado, aprobada, apto, apta, superado, bestanden, aprovado, aprovada, superato, idoneo, geslaagd, voldoende, voldaan, 合格`);

export const isCompleted =
  oneOf(`complete, completed, done, finished, terminé, terminée, achevé, complet, complété, fait,
  completo, completa, completado, completada, finalizado, terminado, hecho, abgeschlossen, erledigt, vollständig, fertig,
  concluído, concluída, completato, voltooid, 完了`);

const isFailed =
  oneOf(`fail, failed, f, incomplete, unsatisfactory, missing, absent, in progress, échec, échoué, ajourné, incomplet,
  suspenso, reprobado, incompleto, durchgefallen, unvollständig, reprovado, por concluir, gezakt, onvoldoende, 不合格, 未完了`);

export const isUnmet = (text: string): boolean =>
  isFailed(text) || answerIn(text) === false || /^(not|non|no|nicht|pas|nao|niet) /.test(foldWords(text));

/** What Moodle's completion reports add to "Completed", in brackets. The Spanish misspelling is Moodle's. */
export const remarks = {
  passed:
    oneOf(`achieved pass grade, note minimale de réussite atteinte, note pour passer atteinte, niveau de réussite,
    ha alcanzado la califiación de aprobado, ha alcanzado la calificación de aprobado, bestehensgrenze erreicht,
    atingiu a nota de aprovação, raggiunta la sufficienza, voldoende cijfer behaald, 合格点到達`),
  failed: (text: string): boolean =>
    /\b(not|pas|non?|nicht|nao|senza|onvoldoende)\b|未/.test(foldWords(text)),
  setByTeacher: (text: string): boolean =>
    /^(set by|(defini|etabli) par|configurado por|gesetzt von|(marcada|definido) por|impostato da|ingesteld door) |により設定$/.test(
      foldWords(text),
    ),
};

export const isExcused = oneOf(
  'ex, excused, exempt, exempted, exempté, dispensé, exento, befreit, entschuldigt, isento, dispensado, esonerato, vrijgesteld, 免除',
);

/** An attempt that was not handed in. Any score beside it is only a part. */
export const isUnfinished =
  oneOf(`in progress, not started, never submitted, not submitted, abandoned, unfinished, draft,
  en cours, jamais envoyée, en curso, en progreso, nunca enviado, in bearbeitung, nie abgegeben, em progresso, em andamento,
  nunca submetidas, in svolgimento, in corso, non inviato, bezig, nooit ingestuurd, 進行中, 未送信`);

/** An attempt that waits for its grade. */
export const isUngraded =
  oneOf(`needs grading, needs marking, not yet graded, not graded, requires grading, ready to post,
  pas encore évalué, nécessite évaluation, sin calificar aún, requiere calificación, necesita calificación, bisher nicht bewertet,
  bewertung notwendig, por avaliar, ainda não avaliado, requer avaliação, non ancora valutato, richiede valutazione,
  nog niet beoordeeld, beoordelen vereist, 未評定, 要評定`);

/** `Completed (achieved pass grade)` and `In Progress(85.00)`, each as its two parts. */
export function splitRemark(text: string): [string, string?] {
  const [, start, remark] = /^([^(（]+?)\s*[(（](.*)[)）]$/.exec(text) ?? [];
  return start === undefined ? [text] : [start, remark];
}
