# German, machine-translated from verify.en.yaml and plugins/verify/messages/. Corrections are welcome.
verify:
  title: Badge prüfen
  lead: Finden Sie heraus, wer hinter einem Badge steht und ob es noch gilt. Die Prüfung läuft in Ihrem Browser, nichts wird hochgeladen.
  form:
    file: Badge-Datei auswählen
    fileHint: oder hier ablegen. Bild, Foto eines QR-Codes, PDF, JSON oder mDoc.
    text: Oder Adresse oder Text einfügen
    submit: Prüfen
    checking: Wird geprüft…
    camera: QR-Code scannen
    iacasUnavailable: Die Zertifikate, denen diese Website vertraut, konnten nicht geladen werden und wurden daher nicht verwendet. Bitte erneut versuchen.
    nothingGiven: Wählen Sie zuerst eine Datei aus oder fügen Sie eine Adresse ein.
    unreadable: Die Datei ließ sich nicht öffnen. Wählen Sie sie erneut aus.
  conditions:
    title: Weitere Optionen
    trust: Vertrauenswürdige Aussteller
    trustHint: Nur diese akzeptieren. Eine Website, ein Hostname oder eine DID pro Zeile. Für ein mDoc ein PEM-Zertifikat einfügen; die Zertifikate, denen diese Website vertraut, zählen ebenfalls.
    challenge: Einmaltext (Challenge)
    challengeHint: Für eine Präsentation aus einer Wallet. Der einmalige Text, den die Person für Sie signieren sollte.
    domain: Domain
    domainHint: Für eine Präsentation. Die Website, für die sie bestimmt sein muss.
    optional: Prüfungen für einen kompakten Nachweis
    notACertificate: Bitte das ganze Zertifikat einfügen, von der Zeile BEGIN CERTIFICATE bis zur Zeile END CERTIFICATE.
    notAnIssuer: „{entry}“ ist weder eine Website noch ein Hostname oder eine DID.
  about:
    title: Was eine Prüfung aussagt
    real:
      question: Wer steht dahinter?
      answer: Der Eintrag oder der Schlüssel, mit dem er signiert wurde, wird direkt von der Website des Ausstellers gelesen. Eine veränderte oder erfundene Kopie beweist daher nichts. Sie sehen die Adresse dieser Website und können entscheiden, ob Sie ihr vertrauen.
    current:
      question: Gilt es noch?
      answer: Ein Badge kann ablaufen, und der Aussteller kann es widerrufen. Beides wird für den jetzigen Zeitpunkt geprüft.
    theirs:
      question: Gehört es dieser Person?
      answer: Einen Link oder ein Bild kann jeder weitergeben. Geben Sie nach der Prüfung die E-Mail-Adresse der Person ein, um zu sehen, ob das Badge an sie verliehen wurde.
  withoutScript:
    title: Diese Prüfung braucht JavaScript
    why: Sie läuft in Ihrem Browser, damit nichts hochgeladen werden muss. Aktivieren Sie JavaScript für diese Seite.
    byHand: 'Sie können unsere Badges auch selbst prüfen. Öffnen Sie die Seite des verliehenen Badges, die seine Daten und einen etwaigen Widerruf nennt, und achten Sie darauf, dass ihre Adresse so beginnt:'
  verdicts:
    valid:
      title: Dieses Badge ist gültig
      meaning: Die unten genannte Website bestätigt, dass sie dieses Badge verliehen und nicht widerrufen hat.
    expired:
      title: Dieses Badge ist abgelaufen
      meaning: Es wurde tatsächlich verliehen, gilt aber nicht mehr.
    not-yet-valid:
      title: Dieses Badge ist noch nicht gültig
      meaning: Es wurde tatsächlich verliehen, aber mit einem Datum in der Zukunft.
    revoked:
      title: Dieses Badge wurde widerrufen
      meaning: Es gilt nicht mehr. Verlassen Sie sich nicht darauf.
    invalid:
      title: Dieses Badge ist nicht gültig
      meaning: Eine Prüfung ist fehlgeschlagen. Verlassen Sie sich nicht darauf.
    not-theirs:
      title: Dieses Badge passt nicht zu dieser E-Mail-Adresse
      meaning: Prüfen Sie die Schreibweise oder fragen Sie, an welche Adresse das Badge verliehen wurde.
    not-trusted:
      title: Dies stammt von keinem Aussteller, dem Sie vertrauen
      meaning: Wer dahintersteht, ist nicht auf Ihrer Liste.
    no-badge:
      title: Kein Badge gefunden
      meaning: Hier gab es nichts, was sich prüfen ließe.
    undetermined:
      title: Dieses Badge konnte nicht geprüft werden
      meaning: Das bedeutet keine Fälschung, aber eine Bestätigung fehlt.
  credentialVerdicts:
    valid:
      title: Dieser Nachweis ist gültig
      meaning: Die unten genannte Website hat ihn signiert und nicht widerrufen.
    expired:
      title: Dieser Nachweis ist abgelaufen
      meaning: Er wurde tatsächlich ausgestellt, gilt aber nicht mehr.
    not-yet-valid:
      title: Dieser Nachweis ist noch nicht gültig
      meaning: Er wurde tatsächlich ausgestellt, aber mit einem Datum in der Zukunft.
    revoked:
      title: Dieser Nachweis wurde widerrufen
      meaning: Er gilt nicht mehr. Verlassen Sie sich nicht darauf.
    invalid:
      title: Dieser Nachweis ist nicht gültig
      meaning: Eine Prüfung ist fehlgeschlagen. Verlassen Sie sich nicht darauf.
    undetermined:
      title: Dieser Nachweis konnte nicht geprüft werden
      meaning: Das bedeutet keine Fälschung, aber eine Bestätigung fehlt.
  presentationVerdicts:
    valid:
      title: Diese Präsentation ist gültig
      meaning: Sie ist seit dem Signieren unverändert, und alle Nachweise darin gelten.
    expired:
      title: Diese Präsentation ist abgelaufen
      meaning: Sie ist echt, aber sie selbst oder ein Nachweis darin gilt nicht mehr.
    not-yet-valid:
      title: Diese Präsentation ist noch nicht gültig
      meaning: Sie ist echt, aber sie selbst oder ein Nachweis darin trägt ein Datum in der Zukunft.
    revoked:
      title: Diese Präsentation enthält einen widerrufenen Nachweis
      meaning: Dieser Nachweis gilt nicht mehr. Verlassen Sie sich nicht darauf.
    invalid:
      title: Diese Präsentation ist nicht gültig
      meaning: Eine Prüfung ist fehlgeschlagen. Verlassen Sie sich nicht darauf, auch wenn ein Nachweis darin echt ist.
    undetermined:
      title: Diese Präsentation konnte nicht geprüft werden
      meaning: Das bedeutet keine Fälschung, aber eine Bestätigung fehlt.
  part: Nachweis {number} von {count}
  codePart: QR-Code {number} von {count}
  partChecks: Prüfungen dieses Nachweises anzeigen
  awardedTo: Verliehen an {name}
  awardedToHint: Diesen Namen gibt der Aussteller an. Vergleichen Sie ihn mit dem Namen auf der Urkunde oder Seite, die Ihnen gezeigt wurde.
  claimedName: Angegebener Name des Ausstellers
  vouchedBy: Website, die dafür bürgt
  vouchedByHint: Jeder kann einen beliebigen Namen verwenden. Vergewissern Sie sich, dass diese Adresse dem erwarteten Aussteller gehört.
  signedByKey: Signiert mit dem Schlüssel
  signedByKeyMeaning: Der Inhalt ist so, wie er mit dem Schlüssel unten signiert wurde, und wurde nicht widerrufen.
  signedByKeyHint: Dieser Aussteller ist nur ein Schlüssel ohne Webadresse. Jeder kann einen Schlüssel erzeugen und mit einem beliebigen Namen verwenden. Fragen Sie den erwarteten Aussteller, ob es sein Schlüssel ist.
  signedOnlyMeaning: Die Website unten hat ihn signiert. Nicht jede Prüfung wurde durchgeführt.
  certifiedBy: Zertifikat, das dafür bürgt
  certifiedByMeaning: Er ist so, wie sein Aussteller ihn unter dem Zertifikat unten signiert hat.
  certifiedByHint: Das ist der Name in einem Zertifikat, das hier oder von dieser Website als vertrauenswürdig angegeben wurde. Es ist keine Webadresse.
  presentedBy: Vorgelegt von
  presentedByHint: Von hier stammt die Signatur der Präsentation. Jeder Nachweis darin hat einen eigenen Aussteller.
  claims:
    title: Was darin bescheinigt wird
    portrait: Porträt
    unshownPortrait: Liegt in einem Format vor, das hier nicht angezeigt werden kann
    unverifiedPortrait: Porträt, ungeprüft
    unverified: Ungeprüft. Verlassen Sie sich nicht auf diese Angaben.
  badge:
    unconfirmed: Behauptet, nicht bestätigt
    issuer: Aussteller
    issued: Ausgestellt
    expires: Gültig bis
    criteria: Kriterien
    readCriteria: Kriterien lesen
    evidence: Belege
    alignment: Ausgerichtet an
  holder:
    title: Gehört es dieser Person?
    email: E-Mail-Adresse der Person
    hint: Ein Badge kann jeder weitergeben. So sehen Sie, ob es an diese Adresse verliehen wurde. Sie verlässt Ihren Browser nie.
    submit: Vergleichen
  choices:
    title: Welches Badge meinen Sie?
    lead: Die Seite enthält mehrere. Wählen Sie eines zum Prüfen aus.
    noAddress: Dieses hat keine eigene Adresse und lässt sich daher nicht prüfen.
  blocked:
    title: Im Terminal prüfen
    why: Ihr Browser konnte {host} nicht lesen. Möglicherweise sperrt die Website den Zugriff von fremden Seiten aus (CORS). Für diesen Befehl gilt das nicht. Er läuft überall, wo Badgewright installiert ist.
    saveAs: Speichern Sie das Badge zuerst in einer Datei namens {file}.
    copy: Befehl kopieren
    copied: Kopiert.
    selected: Der Befehl ist markiert. Kopieren Sie ihn per Tastatur oder Menü.
  extensionsTitle: Zusatzangaben
  endorsements:
    title: Empfehlungen
    unnamed: Ohne Namen
    vouchedBy: 'Website, die dafür bürgt:'
    unconfirmed: Das Badge behauptet diese Empfehlung. Verlassen Sie sich nicht darauf.
    about:
      award: Empfiehlt diese Verleihung
      badge: Empfiehlt dieses Badge
      issuer: Empfiehlt den Aussteller
    verdicts:
      valid: Bestätigt
      expired: Abgelaufen
      not-yet-valid: Noch nicht gültig
      revoked: Widerrufen
      invalid: Nicht gültig
      undetermined: Nicht bestätigt
  displayer:
    title: Badge-Prüfung
    hint: Zum Prüfen klicken oder die Eingabetaste drücken
    unnamed: Digitales Badge
    close: Schließen
    openPage: Auf der Prüfseite prüfen
    unavailable: Das Prüfprogramm ließ sich nicht von {host} laden. Möglicherweise erlaubt diese Website anderen die Nutzung nicht (CORS), oder diese Seite lässt es nicht zu. Das sagt nichts über das Badge aus. Prüfen Sie es über den Link unten.
  formats:
    ob0.5: Open Badges 0.5
    ob1.0: Open Badges 1.0
    ob1.1: Open Badges 1.1
    ob2: Open Badges 2.0
    ob3: Open Badges 3.0
    h-badge: Badge in einer Webseite (h-badge)
    vc: Überprüfbarer Nachweis
    vp: Überprüfbare Präsentation
    cwt: Kompakter Nachweis (CBOR Web Token)
    mdoc: Mobiles Dokument (mdoc)
  checksTitle: Was geprüft wurde
  checkNames:
    input: Ihre Eingabe
    hosted: Veröffentlichter Eintrag
    badge: Badge
    issuer: Aussteller
    structure: Vollständigkeit
    scope: Website des Ausstellers
    signature: Signatur
    issuer-key: Schlüssel des Ausstellers
    encoding: Kodierung
    certificate: Zertifikat des Ausstellers
    digests: Unveränderte Angaben
    possession: Gerät des Inhabers
    requested: Angeforderte Angaben
    context: Bedeutung der Begriffe
    schema: Angegebenes Schema
    trust: Vertrauenswürdiger Aussteller
    credential: Nachweis
    holder: Schlüssel der vorlegenden Person
    ownership: Inhaberschaft
    challenge: Einmaltext (Challenge)
    domain: Domain
    h-badge: Badge auf der Seite
    extension: Zusatzangaben
    endorsement: Empfehlung
    revocation: Widerruf
    not-before: Ausstellungsdatum
    expiry: Ablauf
    recipient: Empfänger
  statuses:
    passed: Bestanden
    failed: Nicht bestanden
    undetermined: Unklar
    skipped: Nicht geprüft
serviceCheck:
  lead: Finden Sie heraus, wer hinter einem Badge steht und ob es noch gilt. Die Prüfung läuft in Ihrem Browser, ohne Ihre Zustimmung wird nichts hochgeladen.
  title: Vom Dienst dieser Website prüfen lassen
  why: Ihr Browser konnte {host} nicht lesen. Der Dienst dieser Website kann es vielleicht.
  sends: Die Schaltfläche sendet die Datei, den Text oder die Adresse, die Sie angegeben haben, samt Ihren Optionen an {service}. Dort wird nichts davon gespeichert.
  send: An {service} senden
  madeTitle: Vom Dienst dieser Website geprüft
  made: Dieser Bericht stammt von {service}, nicht von Ihrem Browser.
  holderHint: Ein Badge kann jeder weitergeben. So sehen Sie, ob es an diese Adresse verliehen wurde. E-Mail-Adresse und Badge werden an {service} gesendet und dort nicht gespeichert.
  down: Der Dienst hat nicht geantwortet. Der Bericht oben ist unverändert. Versuchen Sie es später noch einmal.
  busy: Der Dienst ist ausgelastet. Der Bericht oben ist unverändert. Versuchen Sie es in einigen Minuten noch einmal.
