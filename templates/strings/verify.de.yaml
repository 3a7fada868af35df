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
checks:
  input.empty: Es gibt nichts zu prüfen. Geben Sie die Adresse, das Bild oder die Datei eines Badges an.
  input.unrecognised: Das ist kein Badge. Geben Sie die Webadresse, das Originalbild oder die Datei eines Badges an.
  input.nothing-at: Unter {url} gibt es kein Badge.
  input.broken-json: Dieser Text ist unvollständig oder beschädigt. Kopieren Sie ihn noch einmal ganz oder verwenden Sie die Adresse des Badges.
  input.unsupported: Das ist vielleicht ein Nachweis, aber von einer Art, die dieses Prüfprogramm nicht prüfen kann.
  input.too-large: Das ist größer als die {megabytes} MB, die das Prüfprogramm liest.
  input.too-deep: Das führt von einer Adresse zur nächsten, ohne bei einem Badge anzukommen.
  input.interrupted: Die Prüfung konnte nicht abgeschlossen werden. Das sagt nichts über das Badge aus. Bitte versuchen Sie es erneut.
  image.baked: Das Bild enthält Badge-Daten.
  image.not-baked: 'Dieses Bild enthält keine Badge-Daten. Bei Screenshots und skalierten Kopien gehen sie verloren: Bitten Sie um die Originaldatei oder die Adresse des Badges.'
  image.not-an-image: Das ist kein PNG- oder SVG-Bild. Bitten Sie um die Originaldatei oder die Adresse des Badges.
  image.truncated: Dieses Bild ist unvollständig. Laden Sie es erneut herunter oder bitten Sie um die Adresse des Badges.
  image.malformed: Dieses Bild ist beschädigt. Bitten Sie um die Originaldatei oder die Adresse des Badges.
  image.bad-crc: 'Dieses Bild wurde nachträglich verändert oder beschädigt: Seine Prüfsumme stimmt nicht. Bitten Sie um die Originaldatei.'
  image.compressed: Die Badge-Daten in diesem Bild sind komprimiert, was der Standard verbietet. Bitten Sie um die Adresse des Badges.
  image.bad-encoding: Der Text in diesem Bild hat keine lesbare Kodierung. Bitten Sie um die Originaldatei oder die Adresse des Badges.
  page.links-assertion: Die Seite verweist auf den Eintrag einer Verleihung.
  page.elsewhere: Die Seite stammt nicht von der Website, die den Eintrag führt. Verlassen Sie sich auf die Angaben hier, nicht auf die der Seite.
  page.no-badge: Diese Seite enthält kein verliehenes Badge. Verwenden Sie die Badge-Seite einer bestimmten Person.
  page.no-such-badge: Auf dieser Seite gibt es kein Badge namens „{fragment}“.
  page.several: Diese Seite enthält {count} Badges. Öffnen Sie das gewünschte und verwenden Sie dessen Adresse.
  page.saved: Eine gespeicherte Kopie dieser Seite nennt ihre Herkunft nicht. Verwenden Sie ihre Webadresse.
  fetch.not-found: 'Unter {url} wurde nichts gefunden. Vielleicht wurde es verschoben oder entfernt: Der Aussteller weiß mehr.'
  fetch.gone: Das Dokument unter {url} wurde entfernt.
  fetch.status: Die Website hat für {url} einen Fehler gemeldet ({status}). Versuchen Sie es später erneut.
  fetch.unreachable: Von {url} kam keine Antwort. Die Website ist vielleicht ausgefallen oder lässt sich von fremden Seiten aus nicht lesen (CORS).
  fetch.timeout: Die Antwort von {url} hat zu lange gedauert. Versuchen Sie es später erneut.
  fetch.too-large: Das Dokument unter {url} ist zu groß für eine Prüfung.
  fetch.too-many: Dieses Badge verweist auf zu viele Dokumente, daher wurde {url} nicht gelesen.
  fetch.refused: Das Prüfprogramm öffnet keine Adressen wie {url}.
  fetch.private: Die Adresse {url} liegt auf diesem Computer oder in seinem privaten Netz und wurde daher nicht geöffnet.
  fetch.offline: Die Adresse {url} ist nicht erreichbar, da diese Prüfung offline läuft.
  fetch.redirects: Die Adresse {url} leitet endlos weiter.
  fetch.not-json: Das Dokument unter {url} enthält keine lesbaren Badge-Daten.
  structure.complete: Alles, was {standard} verlangt, ist vorhanden.
  structure.missing: 'Es fehlen Angaben, die jedes Badge haben muss: {fields}.'
  structure.malformed: 'Einige Angaben haben nicht die Form, die der Standard verlangt: {fields}.'
  revocation.not-revoked: Der Aussteller hat es nicht widerrufen.
  revocation.revoked: Der Aussteller hat dieses Badge widerrufen.
  revocation.revoked-because: Der Aussteller hat dieses Badge widerrufen. Als Grund nennt er „{reason}“.
  revocation.unreadable-list: Die Widerrufsliste des Ausstellers war nicht lesbar.
  dates.issued: Es wurde am {date} ausgestellt.
  dates.not-yet: Es gilt erst ab dem {date}.
  dates.never-expires: Es läuft nicht ab.
  dates.expires: Es gilt bis zum {date}.
  dates.expired: Es ist am {date} abgelaufen.
  dates.backwards: Das Ablaufdatum liegt vor dem Ausstellungsdatum.
  recipient.not-asked: Ohne E-Mail-Adresse wurde nicht geprüft, wem das Badge gehört.
  recipient.match: Es wurde an die angegebene E-Mail-Adresse verliehen.
  recipient.mismatch: Es wurde nicht an die angegebene E-Mail-Adresse verliehen. Vielleicht hat die Person eine andere verwendet.
  recipient.not-email: Es nennt die Person nicht per E-Mail-Adresse, daher war kein Vergleich möglich.
  recipient.none: Es nennt weder Adresse noch Kennung der Person. Wem es gehört, lässt sich daher nicht prüfen.
  recipient.did-match: Es wurde an die angegebene DID verliehen.
  recipient.did-mismatch: Es wurde nicht an die angegebene DID verliehen.
  recipient.not-did: Es nennt die Person nicht per DID, daher war kein Vergleich möglich.
  ob2.hosted: Der Eintrag dieser Verleihung wurde von {url} gelesen.
  ob2.no-address: Es nennt keine Webadresse, unter der es sich prüfen lässt.
  ob2.signature-missing: Es gibt an, signiert zu sein, hat aber keine Signatur.
  ob2.not-an-award: Das beschreibt ein Badge oder einen Aussteller. Es ist keine Verleihung an eine Person.
  ob2.other-id: Das Dokument unter {url} nennt eine andere Adresse, die es nicht bestätigt.
  ob2.moved: Das Dokument unter {url} nennt {id} als seine Adresse, daher wurde stattdessen diese gelesen.
  ob2.copy-differs: Die vorgelegte Kopie weicht vom veröffentlichten Eintrag ab. Hier wird der veröffentlichte Eintrag gezeigt.
  ob2.badge-found: Die Beschreibung des Badges wurde von {url} gelesen.
  ob2.badge-unlinked: Für das verliehene Badge ist keine Webadresse angegeben.
  ob2.issuer-found: Das Profil des Ausstellers wurde von {url} gelesen.
  ob2.issuer-unlinked: Es nennt keine Webadresse für das Profil des Ausstellers, daher verbindet es nichts mit ihm.
  ob2.no-issuer-email: Der Aussteller nennt keine Kontaktadresse.
  scope.inside: Der Eintrag ist dort veröffentlicht, wo der Aussteller unter {url} seine Badges führt.
  scope.outside: Es nennt den Aussteller unter {issuer}, doch dieser bürgt nicht für {url}.
  scope.redirected: Seine Adresse führt weiter zu {url}, die der Aussteller nicht als seine eigene nennt.
  scope.no-https: Die Verbindung zu {url} ist nicht verschlüsselt, die Antwort könnte also unterwegs verändert worden sein.
  proof.none: Es trägt keine Signatur, jeder könnte es also geschrieben haben.
  proof.intact: Seit dem Signieren wurde nichts daran geändert.
  proof.malformed: Die Signatur ist unvollständig oder beschädigt ({field}). Bitten Sie um die Originaldatei.
  proof.wrong-purpose: Es wurde für einen anderen als den hier nötigen Zweck signiert ({purpose}).
  proof.expired: Die Signatur ist am {date} abgelaufen.
  proof.broken-chain: Die Signatur baut auf einer früheren auf ({id}), die entfernt wurde.
  proof.too-complex: Es ist zu groß oder zu verschachtelt, um die Signatur zu prüfen.
  proof.unread: Die Signatur ließ sich nicht prüfen, weil unklar ist, was signiert wurde.
  proof.others-failed: Es trägt auch eine ungültige Signatur. Eine gültige Signatur genügt.
  context.defined: Jede Angabe darin ist definiert und von der Signatur erfasst.
  context.as-written: Die Signatur erfasst jede Angabe darin genau so, wie sie geschrieben ist.
  context.unreachable: Die Definitionen der Begriffe ließen sich nicht von {url} lesen.
  context.undefined: 'Es enthält etwas, das die Signatur nicht erfassen kann, weil es nirgends definiert ist: {term}.'
  context.invalid: Die Definitionen der Begriffe sind fehlerhaft oder widersprüchlich ({reason}).
  context.disguised: Es ist so geschrieben, dass es sich anders liest als das, was signiert wurde ({term}).
  context.renamed: Die Bezeichnung „{term}“ ist nicht von der Signatur erfasst, der Wert daneben schon.
  key.listed: Der Schlüssel ist unter {url} als dafür zugelassen aufgeführt.
  key.is-identifier: Es ist der Schlüssel, für den {controller} steht.
  key.untied: Nichts belegt, dass der Schlüssel {controller} gehört. Jeder könnte es also signiert haben.
  key.no-controller: Es sagt nicht, wer es signieren sollte. Jeder könnte es also getan haben.
  key.not-found: Der genannte Schlüssel ({id}) ist unter {url} nicht aufgeführt.
  key.other-purpose: Der Schlüssel ist unter {url} aufgeführt, aber nicht als dafür zugelassen.
  key.withdrawn: Der Signaturschlüssel wurde laut {url} widerrufen. Bitten Sie um eine neu signierte Kopie.
  key.expired: Der Signaturschlüssel ist laut {url} abgelaufen. Bitten Sie um eine neu signierte Kopie.
  key.wrong-document: Das Dokument unter {url} beschreibt nicht {id}, daher wurden seine Schlüssel nicht verwendet.
  key.unknown-method: Dieses Prüfprogramm kann die Schlüssel von {id} nicht nachschlagen.
  credential.jwt-differs: 'Das signierte Token und der Nachweis darin widersprechen sich bei: {claims}.'
  credential.no-endorsement: Das ist kein Nachweis einer Empfehlung.
  schema.fits: Die genannten Regeln unter {url} werden eingehalten.
  schema.breaks: 'Die genannten Regeln unter {url} werden verletzt: {reason}.'
  schema.unreachable: Die genannten Regeln ließen sich nicht von {url} lesen.
  schema.unusable: Die genannten Regeln unter {url} sind fehlerhaft oder zu aufwendig anzuwenden.
  schema.unknown-type: Die genannten Regeln unter {url} sind von einer Art, die dieses Prüfprogramm nicht anwenden kann.
  schema.too-many: Es nennt {count} Regelwerke. Dieses Prüfprogramm wendet höchstens {limit} an.
  status.none: Es nennt keine Widerrufsliste, in der sich nachsehen ließe.
  status.suspended: Der Aussteller hat es ausgesetzt. Es gilt erst wieder, wenn er es in Kraft setzt.
  status.not-suspended: Der Aussteller hat es nicht ausgesetzt.
  status.refresh: Der Aussteller hat eine neuere Fassung.
  status.message: Der Aussteller gibt den Status mit „{status}“ an.
  status.unknown-type: 'Ob es widerrufen wurde, ist auf eine Weise vermerkt, die dieses Prüfprogramm nicht lesen kann: {type}.'
  status.unknown-purpose: 'Es hat einen Status, dessen Bedeutung dieses Prüfprogramm nicht kennt: {purpose}.'
  status.bad-entry: Es gibt nicht richtig an, wo ein Widerruf nachzusehen ist.
  status.too-many: Es hat {count} Statusangaben. Nur die ersten {limit} wurden geprüft.
  status.unreadable: Die Statusliste unter {url} war nicht lesbar. Es könnte also widerrufen sein.
  status.too-large: Die Statusliste unter {url} ist zu groß für eine Prüfung. Es könnte also widerrufen sein.
  status.foreign: Die Statusliste unter {url} stammt nicht vom Aussteller. Es könnte also widerrufen sein.
  status.unconfirmed: 'Auf die Statusliste unter {url} ist kein Verlass. Zu diesem Dokument: {reason}'
  status.other-purpose: Die Statusliste unter {url} ist keine Liste der Art {purpose} und klärt daher nichts.
  status.out-of-range: Die Statusliste unter {url} hat dafür keinen Eintrag. Es könnte also widerrufen sein.
  status.ambiguous: Die Statusliste unter {url} ist von einer alten Art mit zwei Lesarten, und nach einer davon wurde es widerrufen. Fragen Sie den Aussteller.
  presentation.too-many: Sie enthält {count} Nachweise, doch höchstens {limit} werden auf einmal geprüft.
  presentation.empty: Sie enthält keinen Nachweis und zeigt daher nur, wer sie signiert hat.
  presentation.not-a-credential: Dieser Eintrag ist kein Nachweis.
  presentation.unsupported-envelope: Es ist in einer Form verpackt, die dieses Prüfprogramm nicht öffnen kann.
  presentation.part-valid: Nachweis {number} ist gültig.
  presentation.part-expired: Nachweis {number} ist abgelaufen.
  presentation.part-not-yet-valid: Nachweis {number} ist noch nicht gültig.
  presentation.part-revoked: Nachweis {number} wurde vom Aussteller widerrufen.
  presentation.part-invalid: Nachweis {number} ist nicht gültig.
  presentation.part-undetermined: Nachweis {number} konnte nicht geprüft werden.
  presentation.no-holder: Sie nennt keinen Inhaber. Signiert wurde sie von {signer}.
  presentation.not-by-holder: Sie nennt {holder} als Inhaber, wurde aber von {signer} signiert.
  presentation.recipient-not-asked: Es wurde keine E-Mail-Adresse zum Vergleich mit den Nachweisen angegeben.
  presentation.recipient-match: Alle Nachweise darin wurden an den angegebenen Empfänger verliehen.
  presentation.recipient-mismatch: Ein Nachweis darin wurde nicht an den angegebenen Empfänger verliehen.
  presentation.recipient-unknown: Nicht alle Nachweise darin ließen sich mit dem angegebenen Empfänger vergleichen.
  ownership.proved: Nachweis {number} betrifft {subject}. Von dort stammt auch die Signatur dieser Präsentation.
  ownership.stranger: Nachweis {number} betrifft {subject}, doch von dort stammt die Signatur dieser Präsentation nicht. Jemand anderes legt ihn vor.
  ownership.unproved: Nachweis {number} betrifft {subject}. Die zugehörige Signatur ließ sich nicht bestätigen.
  ownership.no-did: Nachweis {number} nennt die Person nicht per DID und lässt sich daher der vorlegenden Person nicht zuordnen. Jeder mit einer Kopie könnte ihn vorlegen.
  challenge.match: Sie wurde für den angegebenen Einmaltext signiert.
  challenge.mismatch: Sie wurde nicht für den angegebenen Einmaltext signiert. Vielleicht ist sie die Kopie einer früheren.
  challenge.unproved: Ihr Einmaltext zählt nur mit bestätigter Signatur, und die fehlt.
  challenge.own: Es wurde kein Einmaltext angegeben. Sie wurde für „{value}“ signiert.
  challenge.none: Es wurde kein Einmaltext angegeben, und sie wurde für keinen signiert.
  challenge.not-fresh: 'Die Aktualität ist nicht belegt: Ohne Ihren eigenen Einmaltext könnte dies die Kopie einer früheren Präsentation sein.'
  challenge.no-presentation: Ein Einmaltext wurde angegeben. Nur eine Präsentation kann ihn beantworten, und dies ist keine.
  domain.match: Sie wurde für die angegebene Domain signiert.
  domain.mismatch: Sie wurde nicht für die angegebene Domain signiert. Vielleicht war sie für jemand anderen bestimmt.
  domain.unproved: Ihre Domain zählt nur mit bestätigter Signatur, und die fehlt.
  domain.own: Es wurde keine Domain angegeben. Sie wurde für „{value}“ signiert.
  domain.none: Es wurde keine Domain angegeben, und sie wurde für keine signiert.
  domain.no-presentation: Eine Domain wurde angegeben. Nur eine Präsentation wird dafür signiert, und dies ist keine.
  trust.listed: Der Aussteller steht als {entry} auf Ihrer Liste.
  trust.not-listed: Es stammt von {issuer} und damit von keinem Aussteller, dem Sie vertrauen.
  trust.unproved: Der Aussteller wurde nicht bestätigt und ließ sich daher nicht mit Ihrer Liste vergleichen.
  trust.no-credential: Sie enthält keinen Nachweis eines Ausstellers, dem Sie vertrauen.
  legacy.needs-address: Die Kopie eines so alten Badges nennt ihre Herkunft nicht. Verwenden Sie seine Webadresse.
  legacy.record-at-home: Der Eintrag ist auf der Website des Ausstellers veröffentlicht, {host}.
  legacy.record-elsewhere: Es nennt den Aussteller unter {issuer}, ist aber unter {url} veröffentlicht. Nichts belegt, dass es vom Aussteller stammt.
  legacy.key-at-home: Dieser Schlüssel ist auf der Website des Ausstellers veröffentlicht, {host}.
  legacy.key-elsewhere: Es nennt den Aussteller unter {issuer}, doch sein Schlüssel ist unter {url} veröffentlicht. Nichts belegt, dass der Aussteller es signiert hat.
  signature.intact: Seit dem Signieren mit dem Schlüssel unter {url} wurde nichts daran geändert.
  signature.mismatch: Die Signatur passt nicht. Es wurde verändert, gekürzt oder mit einem anderen Schlüssel signiert.
  signature.garbled: Dieses signierte Badge ist unvollständig oder beschädigt. Kopieren Sie es noch einmal ganz oder bitten Sie um die Originaldatei.
  signature.refused: Es ist mit einem Verfahren ({algorithm}) signiert, das nicht belegen kann, von wem es stammt.
  signature.unknown-algorithm: Es ist mit einem Verfahren ({algorithm}) signiert, das dieses Prüfprogramm nicht beherrscht.
  key.none: Es wurde kein Schlüssel gefunden, mit dem sich die Signatur prüfen lässt.
  key.unusable: Unter {url} gibt es keinen öffentlichen Schlüssel für diese Art von Signatur ({algorithm}).
  key.weak: Der Schlüssel unter {url} ist zu kurz ({bits} Bit), um seinen Signaturen zu vertrauen.
  key.named: Der Aussteller unter {issuer} nennt diesen Schlüssel als seinen eigenen.
  key.not-named: Nichts belegt, dass der Schlüssel unter {url} dem Aussteller gehört. Jeder könnte es also signiert haben.
  key.other-owner: Der Schlüssel unter {url} gehört nach eigener Angabe {owner} und damit nicht diesem Aussteller.
  h-badge.published: Das Badge ist unter {url} veröffentlicht, auf der Website des genannten Ausstellers.
  h-badge.other-origin: Es nennt den Aussteller unter {issuer}, ist aber auf einer anderen Website veröffentlicht, unter {url}.
  h-badge.nofollow: Die Seite kennzeichnet dieses Badge als Beitrag eines Besuchers (rel="nofollow"). Die Website bürgt also nicht dafür.
  h-badge.no-revocation: Ein Badge dieser Art gilt, solange seine Seite es zeigt, und das tut sie noch.
  h-badge.saved: Eine gespeicherte oder eingefügte Seite beweist allein nichts, daher wurde stattdessen die Seite unter {url} geprüft.
  h-badge.none: Diese Seite verweist auf den Eintrag einer Verleihung, zeigt aber kein h-badge.
  h-badge.unreadable: Diese Seite ist zu stark beschädigt oder verschachtelt, um sie zu lesen.
  h-badge.other-name: Die vorgelegte Seite nennt das Badge „{shown}“, der veröffentlichte Eintrag aber „{recorded}“.
  h-badge.other-recipient: Die vorgelegte Seite nennt einen anderen Empfänger als der veröffentlichte Eintrag. Prüfen Sie die E-Mail-Adresse der Person.
  extension.fits: Die Zusatzangabe „{type}“ hält ihre Regeln ein.
  extension.no-rules: Die Zusatzangabe „{type}“ hat keine Regeln, nach denen sie sich prüfen ließe. Das ist erlaubt.
  extension.breaks-rules: 'Die Zusatzangabe „{type}“ verletzt ihre Regeln: {reason}.'
  extension.unreachable: Die Zusatzangabe „{type}“ konnte nicht geprüft werden, weil sich ihre Regeln nicht von {url} lesen ließen.
  extension.unusable: Die Zusatzangabe „{type}“ konnte nicht geprüft werden, weil die Regeln unter {url} fehlerhaft oder zu aufwendig anzuwenden sind.
  extension.too-many: Es hat {count} Zusatzangaben. Nur die ersten {limit} wurden geprüft.
  endorsement.confirmed: Die Empfehlung von „{name}“ wird durch {url} bestätigt.
  endorsement.about-other: 'Es zeigt eine Empfehlung, die für etwas anderes gegeben wurde: {subject}.'
  endorsement.not-by-endorser: Es zeigt eine Empfehlung, für die die genannte Stelle nicht bürgt.
  endorsement.self: Eine Empfehlung stammt vom Aussteller selbst und ist daher kein unabhängiges Urteil.
  endorsement.revoked: Eine Empfehlung wurde von der empfehlenden Stelle widerrufen und zählt nicht mehr.
  endorsement.expired: Eine Empfehlung ist abgelaufen und zählt nicht mehr.
  endorsement.not-yet-valid: Eine Empfehlung gilt noch nicht und zählt daher nicht.
  endorsement.unconfirmed: Eine Empfehlung ließ sich nicht bestätigen und zählt nicht. {reason}
  endorsement.incomplete: 'In ihrem Eintrag oder im Profil der empfehlenden Stelle fehlen diese Angaben oder sind falsch: {fields}.'
  endorsement.too-many: Es zeigt {count} Empfehlungen. Nur die ersten {limit} wurden geprüft.
  rule.whole: der Inhalt
  rule.unfit: der Inhalt passt nicht
  rule.missing: '{field} fehlt'
  rule.must-be: '{field} muss {value} sein'
  rule.above: '{field} muss größer als {value} sein'
  rule.at-least: '{field} muss mindestens {value} sein'
  rule.below: '{field} muss kleiner als {value} sein'
  rule.at-most: '{field} darf höchstens {value} sein'
  rule.multiple: '{field} muss ein Vielfaches von {value} sein'
  rule.min-length: '{field} muss mindestens {value} Zeichen haben'
  rule.max-length: '{field} darf höchstens {value} Zeichen haben'
  rule.min-items: '{field} muss mindestens {value} Einträge haben'
  rule.max-items: '{field} darf höchstens {value} Einträge haben'
  rule.unique: '{field} darf nichts doppelt enthalten'
  rule.format: '{field} muss das Format {value} haben'
  rule.pattern: '{field} hat nicht die verlangte Form'
  rule.one-of: '{field} muss einer der Werte {value} sein'
  rule.forbidden: '{field} ist nicht erlaubt'
  rule.unmet: '{field} erfüllt die Regel „{keyword}“ nicht'
  kind.string: Text
  kind.number: eine Zahl
  kind.integer: eine ganze Zahl
  kind.boolean: wahr oder falsch
  kind.array: eine Liste
  kind.object: eine Gruppe von Werten
  kind.null: leer
  kind.either: '{first} oder {second}'
