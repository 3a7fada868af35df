/** What gradebooks call the columns that only they have. Names and email addresses are found as in a roster. */
import { foldHeading } from '../tables/roster/headings.ts';
import type { Row } from '../tables/files/index.ts';

// The earlier a heading, the surer.
const headings = {
  id: `student id, student number, student no, sis user id, sis id, org defined id, id number, user id, learner id, member id,
    employee id, id, numéro d'identification, numéro d'étudiant, numéro étudiant, identifiant, code étudiant, número de id,
    id de estudiante, id del estudiante, id de alumno, matrícula, matrikelnummer, id-nummer, número de identificação, id do aluno,
    codice identificativo, matricola, studentnummer, IDナンバ, 学籍番号`,
  login: `sis login id, login id, login, username, nom d'utilisateur, nombre de usuario, anmeldename, benutzername,
    nome de utilizador, nome de usuário, identificação de usuário, nome utente, gebruikersnaam, ユーザ名, ユーザー名`,
  // Holds names as a rule, but ids where a file has no other column for them.
  student: 'student, learner, user, étudiant, estudiante, alumno',
  item: `item, grade item, item name, assignment, assignment name, assessment, activity, task, exam, test, quiz,
    élément, évaluation, devoir, activité, épreuve, elemento, tarea, actividad, aufgabe, aktivität, prüfung,
    atividade, tarefa, attività, compito, activiteit, opdracht, 課題`,
  points: `points, score, mark, marks, percent, percentage, puntos, puntuación, punkte, punktzahl, pontos, pontuação,
    punti, punteggio, punten, 点数, 得点`,
  letter: 'letter, letter grade, lettre, letra',
  grade:
    'grade, value, note, nota, calificación, bewertung, avaliação, valutazione, voto, cijfer, 評点, 成績',
  outcome:
    'result, outcome, status, résultat, statut, resultado, estado, ergebnis, risultato, esito, resultaat, 結果',
  date: `graded, graded at, graded on, date graded, grade date, date, datum, fecha, data, timestamp, date and time, horodateur,
    marca temporal, zeitstempel, submitted, submitted at, submitted on, date submitted, submission date, attempt date, date taken,
    completed on, completed at, date completed, completion date, updated, updated at, modified, last modified, time, when, 日付, 日時`,

  // A report with a row per attempt.
  started: `started on, started, attempt start, commencé le, commencé, comenzado el, comenzado, begonnen am, begonnen, iniciado em,
    iniciada, iniciado, iniziato, gestart op, gestart, 開始日時`,
  finished: `completed, attempt end, terminé, finalizado, beendet, beendet am, terminada, completo, concluída, completato,
    voltooid, 受験完了`,
  attempt: 'attempt, attempt number, attempt no, tentative, intento, versuch, tentativa, tentativo, poging',
  state: 'state, attempt status, status, état, statut, estado, situação, stato, 状態, ステータス',

  // The last column of Moodle's course completion report.
  courseComplete: `course complete, cours terminé, curso finalizado, kurs abschließen, kurs abgeschlossen, disciplina concluída,
    curso concluído, criteri di completamento, cursus voltooid, コース完了`,
};

type Kind = keyof typeof headings;

const folded = new Map(
  Object.entries(headings).map(([kind, list]) => [kind, list.split(',').map(foldHeading)]),
);

/** Indexes of the columns of these kinds, the surest first. */
export function columnsOf(header: Row | undefined, ...kinds: Kind[]): number[] {
  // "Quiz (501)" is one of Canvas's assignments.
  const texts = (header?.cells ?? []).map(({ text }) =>
    /\(\d+\)$/.test(text) && kinds.includes('item') ? '' : foldHeading(text),
  );
  return kinds
    .flatMap((kind) => folded.get(kind) ?? [])
    .flatMap((known) => texts.flatMap((text, index) => (text === known ? index : [])));
}
