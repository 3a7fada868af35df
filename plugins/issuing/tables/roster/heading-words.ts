/** What people call columns, in English, French, Spanish, German, Portuguese, Italian, Dutch and Japanese. */

/** Whole headings. The earlier, the surer: "Issued" wins over "Date". */
export const wholeHeadings = {
  issued: `issued, issued on, issued at, issue date, issued date, date issued, date of issue, awarded, awarded on, awarded at, award date,
    date awarded, date d'émission, date de délivrance, date d'obtention, délivré le, date de remise, fecha de emisión, fecha de expedición,
    ausstellungsdatum, ausgestellt, ausgestellt am, verleihdatum, data de emissão, emitido em, data di emissione, data di rilascio,
    data rilascio, rilasciato il, uitgiftedatum, datum van uitgifte, uitgegeven op, 発行日, 授与日, 取得日,
    completion date, date completed, date of completion, completed on, completed at, earned on, date earned, date d'achèvement,
    abschlussdatum, fecha de finalización, data de conclusão, data di completamento, voltooid op, 修了日,
    date, datum, fecha, data, 日付`,
  expires: `expires, expires on, expires at, expiry, expiry date, expiration, expiration date, date of expiry, valid until, valid to,
    valid through, date d'expiration, expire le, valable jusqu'au, fecha de caducidad, fecha de vencimiento, fecha de expiración,
    caducidad, vencimiento, válido hasta, ablaufdatum, gültig bis, data de validade, data de expiração, validade, válido até,
    data di scadenza, scadenza, valido fino al, vervaldatum, geldig tot, 有効期限`,
  evidence: `evidence, evidence url, evidence link, preuve, preuves, evidencia, evidencias, nachweis, beleg, evidenza, bewijs,
    エビデンス`,
  // Not "notes" or "comment": those are seldom written to be published.
  narrative: 'narrative, récit, narrativa, begründung',
  // Not "username" or "login": those are seldom meant to be published.
  handle: 'handle, earner handle',
  language:
    'language, award language, preferred language, lang, locale, langue, idioma, sprache, lingua, taal, 言語',
  listed: 'listed, public, publique, público, öffentlich, gelistet, pubblico, openbaar, 公開',
  // Not "badge id", which on platforms is the id of the award, and at work a number on a lanyard.
  badge: `badge slug, badge name, badge template name, badge class name, badge title, name of badge, credential name, achievement name,
    nom du badge, nombre de la insignia, name des badges, nome do emblema, nome do badge, nome del badge, badgenaam, バッジ名,
    badge, badge template, badge class, insigne, insignia, abzeichen, emblema, distintivo, バッジ,
    badge template id, badge class id, template id, badge class url`,
  result: `award result, published result, result, final result, final grade, grade, classification, résultat, mention, resultado,
    calificación, ergebnis, prädikat, classificação, risultato, esito, voto, resultaat, cijfer, 成績, 結果, 評価`,
  reason: `revocation reason, reason for revocation, revoked reason, revoke reason, motif de révocation, motivo de revocación,
    widerrufsgrund, motivo da revogação, motivo della revoca, reden van intrekking, 取消理由`,
};

/** The words of which headings and a form's questions about people are made. */
export const headingWords = {
  email: `email, emails, e mail, e mails, mail, email id, e mail id, emailaddress, emailadresse, mailadresse, courriel, mél, correo,
    adresse électronique, correio, posta elettronica, emailadres, mailadres, メールアドレス, メール, eメール, 電子メール`,
  // Beside a column of first names "Nom" is the family name, and beside family names "Nombre" is the first.
  name: 'name, names, nom, noms, nombre, namen, nome, naam, 名前, なまえ, 名',
  full: `full name, fullname, complete name, legal name, nom complet, nombre completo, vollständiger name, vollständigen namen,
    name on ticket, name on the ticket, voller name, nome completo, nominativo, volledige naam, teilnehmername, 氏名, 姓名, フルネーム`,
  first: `first name, firstname, given name, given names, givenname, forename, forenames, christian name, first, fname, prénom, prénoms, nombres,
    nombre de pila, primer nombre, vorname, vornamen, vor, primeiro nome, nome próprio, voornaam, voornamen, roepnaam, voor en, 下の名前`,
  middle: `middle name, middle names, middlename, middle, middle initial, second name, deuxième prénom, segundo nombre, zweiter vorname, nome do meio,
    secondo nome, tussenvoegsel, tussenvoegsels, ミドルネーム`,
  last: `last name, lastname, family name, familyname, surname, last, lname, nom de famille, nom d'usage, apellidos, apellido, primer apellido,
    apellido paterno, apellido 1, 1er apellido, nachname, nachnamen, familienname, zuname, sobrenome, último nome, apelidos, cognome,
    achternaam, familienaam, 姓, 氏, 名字, 苗字`,
  secondLast: 'segundo apellido, apellido materno, apellido 2, 2o apellido, second surname, second last name',
  /** Dutch lists give these in place of first names, or beside them. */
  initials: 'voorletters, voorletter',
  // A family name in Portugal, and a nickname in Brazil.
  lastOrNickname: 'apelido',
  /** What someone is called on a screen or among friends. */
  casual: `display name, displayname, screen name, preferred, nickname, original name, nom d'origine, nom original, nom d'affichage,
    nombre original, nombre para mostrar, anzeigename, originalname, ursprünglicher name, nome original, nome de exibição,
    nome originale, nome visualizzato, oorspronkelijke naam, weergavenaam, 表示名, 本来の名前, 元の名前`,
  login: `username, user name, nom d'utilisateur, nombre de usuario, benutzername, nome de usuário, nome do usuário, nome utente,
    gebruikersnaam, ユーザー名`,
  sortable: 'sortable, sort name',
  child: `child, kid, son, daughter, camper, young person, youth, minor, teen, enfant, hijo, hija, niño, niña, menor, kind, kindes, criança, filho, filha, bambino, bambina,
    figlio, figlia, お子様, お子さま, お子さん, 子供, 子ども, 児童`,
  earner: `recipient, earner, issued to, student, participant, attendee, learner, pupil, trainee, candidate, delegate, registrant, graduate,
    ticket holder, ticketholder, invitee, awardee, applicant, athlete, player, atleta, 申請者, 申込者, étudiant, étudiante, élève, stagiaire, apprenant, destinataire, participante, estudiante, alumno, alumna, asistente,
    teilnehmer, teilnehmerin, teilnehmers, teilnehmende, teilnehmenden, schüler, schülerin, schülers, empfänger, aluno, aluna, estudante,
    partecipante, studente, allievo, corsista, deelnemer, leerling, cursist, 参加者, 受講者, 受講生, 出席者, 生徒, 学生`,
  /** Says whose a name is, but names nobody by itself. */
  person: `member, employee, volunteer, staff, user, person, membre, adhérent, utilisateur, miembro, empleado, usuario, mitglied, mitarbeiter,
    benutzer, membro, utente, gebruiker, medewerker, ユーザー, 会員, 社員`,
  /** May be the earner, where the file names nobody else. */
  contact: 'contact, customer, guest, client, cliente, contacto, kunde, gast, invité, invitado',
  other: `parent*, guardian*, carer, mother, father, mum, mom, dad, spouse, partner, friend, emergency, buyer, purchaser, billing, invoice,
    payer, payeur, cardholder, referrer, referee, père, mère, tuteur, responsable, urgence, acheteur, facturation, padre, madre, padres, apoderado,
    acudiente, emergencia, comprador, eltern*, erziehungsberechtigt*, mutter, vater, notfall*, käufer*, rechnung*, responsável, pai, mãe,
    encarregado, genitor*, tutore, acquirente, ouder*, voogd, koper, 保護者, 緊急, 購入者`,
  staff: `host, hosts, panelist*, organizer, organiser, teacher, instructor, trainer, tutor, mentor, coach, manager, supervisor, issuer,
    issued by, speaker*, presenter, hôte, animateur*, panéliste*, organisateur, enseignant, formateur, anfitrión, organizador, profesor,
    docente, moderator*, gastgeber*, diskussionsteilnehmer*, organisator, lehrer*, dozent*, anfitrião, painelista*, professor,
    organizzatore, ospitante, relator*, insegnante, docent, panellid, panelleden, ホスト, パネリスト, 主催者, 開催者, 講師`,
  /** What else has a name, a date or a number. */
  thing: `school, company, organization, organisation, institution, employer, university, team, group, club, project,
    item, lineitem, product, evidence, country, region, city, street, file, seat, pet, dog, number, id,
    birth*, born, dob, passport, card, order, payment, registration, submission, école, établissement, entreprise, société, équipe,
    naissance, numéro, escuela, colegio, centro, empresa, equipo, nacimiento, número, schule, firma, verein, geburt*,
    escola, nascimento, scuola, azienda, nascita, bedrijf, geboorte*, 会社, 学校, 所属, 団体, 番号, 生年月日, フリガナ, ふりがな, カナ, かな`,
  /** A ticket's name is its kind, but its first or full name is its holder's. */
  ticket: 'ticket',
  /** Its name is no person's, but its date may be the award's. */
  occasion: `class, course, event, session, meeting, webinar, workshop, training, completion, attendance, award, issue, cours, formation,
    atelier, curso, evento, taller, kurs, veranstaltung, corso, cursus`,
  certificate: `certificate, certificates, badge, diploma, credential, certificat, attestation, diplôme, certificado, constancia, zertifikat,
    urkunde, bescheinigung, teilnahmebescheinigung, certificato, attestato, certificaat, 修了証, 証明書, 認定証`,
  onto: `on, for, appear*, print*, shown, sur, pour, para, en el, auf, für, no, sul, sull, per, op, voor, 記載, 印字`,
  /** What follows says how to answer, and no longer what is asked. */
  manner: `as, e g, eg, ex, example, such as, exactly, this, it, how, so, will, if, tel, telle, tels, comme, como, tal, ej, ejemplo, wie, z b,
    come, zoals, bijv, 例`,
  not: 'not, pas, nicht, não, non, niet',
  /** Asks politely, or hints at a format. */
  filler: `what, whats, which, is, are, your, my, the, a, an, s, of, and, or, in, to, be, do, you, we, should, would, like, want, please, enter,
    type, write, give, provide, tell us, here, below, required, optional, mandatory, address, addresses, capital*, block, letters, english, only, legal,
    yes, url, link, utc, gmt, iso, format, dd, mm, yy, yyyy, jj, aaaa, tt, jjjj, gg,
    quel, quels, est, sont, votre, vos, ton, le, la, l, de, du, d, et, veuillez, indiquer, indiquez, saisir, merci, obligatoire,
    facultatif, majuscules, adresse, en, e, cuál, es, tu, su, tus, sus, el, del, y, o, por favor, escribe, escriba, ingrese, ingresa,
    introduce, indica, obligatorio, opcional, mayúsculas, dirección, electrónico, wie lautet, wie ist, was, ist, dein*, ihr*, der, des,
    dem, das, die, und, bitte, gib, geben, sie, ein, eingeben, angeben, pflichtfeld, erforderlich, qual, seu, sua, teu, da, digite,
    informe, obrigatório, endereço, eletrónico, il, tuo, suo, di, dell, dello, della, inserisci, obbligatorio, facoltativo, indirizzo,
    wat, je, jouw, uw, van, het, vul, verplicht, optioneel, adres, 必須, 任意, 入力, 記入, 教え, 漢字, 御`,
};

/** Asks for a name without the word. */
export const nameQuestions = `who are you, comment vous appelez vous, comment t'appelles tu, cómo te llamas, cómo se llama, wie heißt du,
  wie heißen sie, como se chama, como você se chama, come ti chiami, hoe heet je, hoe heet u`;
