# Machine-translated from forms.en.yaml, and not reviewed by a native speaker.
claim:
  title: Badge einlösen
  lead: Sie haben einen Code erhalten? Geben Sie ihn ein, um Ihr Badge zu sehen und beim Aussteller anzufordern.
  withoutScript: 'Diese Seite braucht JavaScript, um einen Code zu suchen. Sie können stattdessen Code und Namen per E-Mail senden und angeben, ob Sie öffentlich genannt werden möchten:'
  code: Code
  find: Mein Badge finden
  looking: Ihr Badge wird gesucht…
  unknown: Dieser Code ist unbekannt. Prüfen Sie jedes Zeichen. Wenn Sie ihn gerade erst erhalten haben, versuchen Sie es später erneut.
  expired: Dieser Code ist abgelaufen. Bitten Sie den Aussteller um einen neuen.
  unavailable: Die Codes konnten nicht geladen werden. Prüfen Sie Ihre Verbindung und versuchen Sie es erneut.
  notYet: Das Badge gehört Ihnen noch nicht. Sie erhalten es, sobald der Aussteller Ihre Anfrage annimmt.
  subject: 'Badge einlösen: {badge}'
application:
  title: Um dieses Badge bewerben
  lead: Zeigen Sie Ihre Arbeit mit Links oder Bildern und erläutern Sie diese. Wenn Sie das Badge erhalten, werden Ihre Nachweise mit ihm veröffentlicht.
  withoutScript: 'Das Formular braucht JavaScript. Sie können stattdessen Ihren Namen, den Namen dieses Badges und Ihre Nachweise mit je ein paar Worten per E-Mail senden an:'
  evidence: Nachweis
  numbered: Nachweis {number}
  link: Ein Link
  image: Ein Bild
  url: Webadresse
  badUrl: Geben Sie eine Webadresse ein, etwa https://example.org/my-work.
  file: Bilddatei
  fileHint: Das Bild wird auf Ihrem Gerät verkleinert; Standort- und Kameradaten werden entfernt.
  preview: Das gewählte Bild
  preparing: Das Bild wird vorbereitet…
  badImage: Diese Datei ließ sich nicht als Bild lesen. Wählen Sie ein JPEG, PNG oder WebP.
  reflection: Was haben Sie getan, und was haben Sie gelernt?
  noReflection: Schreiben Sie ein paar Worte zu diesem Nachweis.
  add: Weiteren Nachweis hinzufügen
  remove: Diesen Nachweis entfernen
  notYet: Sie erhalten das Badge, sobald Ihre Arbeit begutachtet wurde und der Aussteller sie annimmt.
  subject: 'Bewerbung um ein Badge: {badge}'
request:
  name: Ihr Name (freiwillig)
  nameHint: So, wie er auf der Seite Ihres Badges stehen soll.
  email: Ihre E-Mail-Adresse
  emailHint: Das Badge ist an diese Adresse gebunden. Sie wird nie lesbar veröffentlicht.
  badEmail: Geben Sie eine vollständige E-Mail-Adresse ein, etwa name@example.com.
  listed: Mich öffentlich in der Liste zu diesem Badge nennen
  post: Anfrage senden
  postAgain: Erneut senden
  mail: Per E-Mail senden
  file: Als Datei speichern
  endpoint: '„Anfrage senden“ nutzt den Formulardienst, den der Aussteller gewählt hat:'
  sending: Wird gesendet…
  sent: Ihre Anfrage wurde gesendet. Sie erhalten das Badge, sobald der Aussteller sie annimmt.
  refused: Der Formulardienst hat Ihre Anfrage nicht angenommen. Ihre Eingaben sind noch da. Senden Sie sie per E-Mail oder speichern Sie sie als Datei.
  unconfirmed: Wir konnten nicht bestätigen, dass Ihre Anfrage angekommen ist. Falls doch, käme sie bei erneutem Senden doppelt an. Senden Sie sie zur Sicherheit per E-Mail oder speichern Sie sie als Datei.
  mailOpened: 'Ein Schritt fehlt noch: Senden Sie die Nachricht, die sich in Ihrem E-Mail-Programm öffnet. Öffnet sich keine, kopieren Sie den Text unten in eine E-Mail an:'
  mailText: Text der E-Mail
  mailIntro: Bitte lassen Sie die folgenden Zeilen unverändert.
  saved: 'Ein Schritt fehlt noch: Senden Sie die gespeicherte Datei {file} als E-Mail-Anhang an:'
  savedInstead: 'Bilder und lange Texte passen nicht in eine vorbereitete E-Mail. Ihre Anfrage wurde daher als {file} gespeichert. Senden Sie diese Datei als E-Mail-Anhang an:'
