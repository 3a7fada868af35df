service:
  skip: Zum Inhalt springen
  account: Ihr Konto
  mine: Ihre Badges
  signOut: Abmelden
signIn:
  title: Anmelden
  lead: Sehen Sie alle Ihre Badges, und bestimmen Sie, wer sie findet. Sie brauchen kein Passwort.
  email: E-Mail-Adresse
  hint: Die, an die Ihre Badges verliehen wurden.
  badEmail: Geben Sie eine E-Mail-Adresse ein, etwa ada@example.org.
  send: Link per E-Mail senden
  provider: Mit {provider} anmelden
  confirm: Weiter als {email}.
  sent:
    title: Sehen Sie in Ihr Postfach
    lead: Wir haben einen Link an {email} geschickt. Er gilt einmal und {minutes} Minuten lang.
    late: Wenn er nicht ankommt, sehen Sie im Spam-Ordner nach.
    again: Andere E-Mail-Adresse verwenden
  mail:
    subject: Anmeldung bei {issuer}
    text: Mit diesem Link gelangen Sie zu Ihren Badges von {issuer}. Er gilt einmal und {minutes} Minuten lang.
    notYou: Wenn Sie ihn nicht angefordert haben, müssen Sie nichts tun. Geben Sie ihn nicht weiter.
refusals:
  not-found:
    title: Diese Seite gibt es nicht
    lead: Prüfen Sie den Link. Kam er per E-Mail, hat Ihr E-Mail-Programm ihn vielleicht abgeschnitten.
  signed-out:
    title: Sie sind abgemeldet
    lead: Es wurde nichts geändert. Melden Sie sich an, und versuchen Sie es noch einmal.
  forbidden:
    title: Diese Seite ist für Sie nicht zugänglich
    lead: Vielleicht müssen Sie sich abmelden und mit einer anderen E-Mail-Adresse anmelden.
  no-launch:
    title: Öffnen Sie diese Seite aus Ihrem Kurs
    lead: Gehen Sie zurück zu Ihrem Kurs, und wählen Sie den Link zu den Badges noch einmal.
  other-origin:
    title: Dieses Formular kam von einer anderen Website
    lead: Es wurde nichts geändert. Öffnen Sie die Seite neu, und senden Sie das Formular von dort.
  spent-link:
    title: Dieser Link gilt nicht mehr
    lead: Ein Link gilt einmal und 15 Minuten lang. Fordern Sie einen neuen an.
  provider-down:
    title: Dieser Anmeldedienst antwortet nicht
    lead: Versuchen Sie es später, oder melden Sie sich mit einem Link per E-Mail an.
  provider-refused:
    title: Sie wurden nicht angemeldet
    lead: Die Anmeldung wurde abgebrochen oder hat zu lange gedauert. Versuchen Sie es noch einmal.
  unverified-email:
    title: Ihre E-Mail-Adresse ist dort nicht bestätigt
    lead: Ihr Konto bestätigt keine E-Mail-Adresse. Melden Sie sich stattdessen mit einem Link per E-Mail an.
  too-large:
    title: Das ist zu groß
    lead: Es wurde nichts geändert. Gehen Sie zurück, und senden Sie weniger auf einmal oder eine kleinere Datei.
  too-many:
    title: Zu viele Versuche
    lead: Warten Sie einige Minuten. Wenn Sie eine E-Mail angefordert haben, sehen Sie im Spam-Ordner nach.
  verifier-busy:
    title: Es laufen zu viele Prüfungen
    lead: Es wurde nichts geprüft. Versuchen Sie es gleich noch einmal.
  unavailable:
    title: Das lässt sich gerade nicht speichern
    lead: Der Dienst ist zurzeit gestört. Versuchen Sie es in einigen Minuten noch einmal.
  refused:
    title: Das war nicht möglich
    lead: Es wurde nichts geändert. Wenn es wieder vorkommt, schreiben Sie dem Aussteller.
  fault:
    title: Etwas ist schiefgegangen
    lead: Der Fehler liegt bei uns. Wenn es wieder vorkommt, schreiben Sie dem Aussteller.
