# Machine-translated from award.en.yaml, and not reviewed by a native speaker.
awardPage:
  uncheckedText: Diese Seite zeigt den Stand der Veröffentlichung.
  addToLinkedIn: Zu LinkedIn hinzufügen
  share: Teilen
  print: Urkunde drucken
  allTheirs: Alle Badges dieser Person
  files: Dateien zum Herunterladen
  svg: Vektorgrafik (SVG)
  embed: In eine Website einbetten
  embedText: Fügen Sie einen dieser Ausschnitte in Ihre Website, Ihr Portfolio oder Ihre README ein.
  record: Diese Auszeichnung jederzeit prüfen
  questions: Bei Fragen hilft der Aussteller weiter.
  compact:
    download: Kompakter Nachweis (Text des QR-Codes)
    qr: QR-Code des signierten Nachweises
    caption: Signierter Nachweis. Zu scannen unter
    addressCaption: Öffnet die Seite der Auszeichnung
  wallet:
    title: Zu einer Wallet hinzufügen
    scan: Fügen Sie in Learner Credential Wallet einen Nachweis hinzu, indem Sie diesen Code scannen oder die Adresse einfügen.
    qr: QR-Code mit der Adresse des signierten Nachweises
    address: Adresse für die Wallet
    others: LearnCard nimmt den Text der Nachweisdatei (JSON), die Sie bei den Dateien zum Herunterladen finden. Andere Wallets nehmen womöglich keines von beiden, Apple Wallet und Google Wallet sicher nicht.
    own: Ist das Ihr Badge? Melden Sie sich an und holen Sie eine Kopie, die an Ihre Wallet gebunden ist. Damit können Sie es beweisen.
    signIn: Anmelden und eigene Kopie holen
  linkedIn:
    title: Angaben für LinkedIn
    text: Bleibt das Formular von LinkedIn leer, tragen Sie diese Angaben ein.
    name: Name
    organization: Ausstellende Organisation
    issued: Ausstellungsdatum
    expires: Ablaufdatum
    id: Nachweis-ID
    url: Nachweis-URL
awardScript:
  unchecked: Nicht geprüft
  checking: Wird geprüft…
  valid: Gültig
  validText: Soeben bestätigt von {address}
  expired: Abgelaufen
  expiredText: Verliehen von {address}, aber abgelaufen.
  early: Noch nicht gültig
  earlyText: Verliehen von {address} mit künftigem Datum.
  revoked: Widerrufen
  revokedText: Zurückgezogen oder ausgesetzt von {address}
  invalid: Nicht gültig
  invalidText: Eine Prüfung schlug fehl. Verlassen Sie sich nicht darauf.
  undeterminedText: Die Prüfung war nicht möglich. Versuchen Sie es später.
  elsewhereText: Dies ist eine Kopie. Das Original liegt auf {address}
  match: Ja, sie wurde an diese Adresse verliehen.
  mismatch: Keine Übereinstimmung. Prüfen Sie die Schreibweise oder fragen Sie nach der verwendeten Adresse.
  notCompared: Die Auszeichnung ließ sich nicht bestätigen, daher wurde nichts verglichen.
  copy: Kopieren
  copied: Kopiert
  linkCopied: Link kopiert
  selected: Der Text ist markiert und kann kopiert werden.
  qr: QR-Code mit der Adresse dieser Auszeichnung
