me:
  lead: Alles, was {issuer} an {email} verliehen hat.
  nameless: Ohne Namen
  name: Verliehen an
  issued: Verliehen am
  expires: Gültig bis
  expired: Abgelaufen am
  result: Ergebnis
  link: Der Link für alle, die einen Nachweis möchten
  open: Seite öffnen
  share: Teilen, drucken oder herunterladen
  renewal: Zum erneuerten Badge
  undeployed:
    short: Seine Seite ist noch nicht aktuell
    text: Die Website zeigt dieses Badge oder seine letzte Änderung noch nicht. Das dauert meist wenige Minuten. Warten Sie, bevor Sie den Link teilen.
  status:
    valid: Gültig
    expired: Abgelaufen
    not-yet-valid: Noch nicht gültig
    suspended: Ausgesetzt
    revoked: Widerrufen
  explained:
    expired: Dieses Badge ist abgelaufen. Seine Seite zeigt weiterhin, dass Sie es erworben haben.
    not-yet-valid: Dieses Badge gilt ab dem Tag, auf den es datiert ist.
    suspended: Der Aussteller hat dieses Badge ausgesetzt. Es gilt vorerst nicht.
    revoked: Der Aussteller hat dieses Badge zurückgezogen. Es gilt nicht mehr.
  empty:
    title: Hier ist noch kein Badge
    text: An {email} wurde keines verliehen. Falls Sie eines erwarten, ging es vielleicht an eine andere Ihrer E-Mail-Adressen. Melden Sie sich ab, und versuchen Sie es mit dieser.
    browse: Sehen, was Sie erwerben können
  listing:
    title: Wer es finden kann
    now: Derzeit
    either: In beiden Fällen sieht das Badge mit Ihrem Namen, wer den Link hat. Ihre E-Mail-Adresse wird nie gezeigt.
    ownPage: 'Es steht auch auf Ihrer eigenen Seite:'
    'yes':
      name: Gelistet
      text: Ihr Name steht auf der öffentlichen Seite des Badges und in den Feeds der Website, und Suchmaschinen können es finden.
      button: Öffentlich listen
      done: Es ist jetzt gelistet. Die Website zeigt das nach ihrer nächsten Aktualisierung, meist in wenigen Minuten.
    'no':
      name: Nicht gelistet
      text: Keine öffentliche Liste führt dorthin. Andere sehen es, wenn Sie ihnen den Link geben.
      button: Nicht mehr listen
      done: Es ist nicht mehr gelistet. Die Website zeigt das nach ihrer nächsten Aktualisierung. Suchmaschinen können länger brauchen.
  applications:
    title: Ihre Bewerbungen
    sent: Gesendet am {day}
    response: Die Antwort auf Ihre Arbeit
    pending: Wartet auf Begutachtung
    approved: Angenommen
    rejected: Noch nicht
    flagged: Zurückgestellt
  kinds:
    name: Namen korrigieren
    email: E-Mail-Adresse ändern
    note: Dem Aussteller schreiben
    erasure: Meine Daten löschen
  scope:
    legend: Worum geht es?
    all: Alle Badges dieser E-Mail-Adresse
    everything: Alles zu dieser E-Mail-Adresse
    person: Alle Badges von {name}
    fault: Wählen Sie, worum es geht.
  ask:
    title: Stimmt etwas nicht?
    next: Nichts ändert sich, bevor der Aussteller es bestätigt. Bis dahin können Sie Ihre Anfrage zurückziehen.
    send: Anfrage senden
    sent: Ihre Anfrage liegt beim Aussteller. Sie erhalten die Antwort per E-Mail.
    name:
      lead: Ihre Badges behalten ihre Links.
      label: Der richtige Name
      hint: So, wie er auf dem Badge stehen soll.
      fault: Geben Sie den Namen ein, ohne E-Mail-Adresse.
    email:
      lead: Ihre Badges behalten ihre Links. Danach melden Sie sich mit der neuen E-Mail-Adresse an.
      label: Neue E-Mail-Adresse
      hint: Wir senden einen Link dorthin, um sicherzugehen, dass sie Ihnen gehört.
      fault: Das ist Ihre jetzige E-Mail-Adresse. Geben Sie die neue ein.
    note:
      lead: Für alles andere, etwa ein falsches Datum oder ein fehlendes Badge.
      label: Ihre Nachricht
      fault: Schreiben Sie eine Nachricht mit höchstens {most} Zeichen.
    erasure:
      lead: Sie können ein Badge löschen lassen, oder alles. Wenn Sie ein Badge behalten, aber in keiner Liste sehen möchten, lassen Sie es stattdessen nicht mehr listen.
      meaning: Was Löschen bedeutet
      award: Ein gelöschtes Badge ist endgültig weg, samt der Bewerbung, die dazu führte. Sein Link zeigt nichts mehr über Sie, und niemand kann es mehr prüfen, auch keine Kopie, die Sie gespeichert haben.
      everything: Mit allem, oder mit Ihrem letzten Badge oder Ihrer letzten Bewerbung, verschwinden auch Ihre Bewerbungen, Kursdaten und wartenden E-Mails, und Sie werden abgemeldet.
      shared: Mehrere Personen teilen diese E-Mail-Adresse. Wer alles löschen lässt, löscht die Badges von allen.
      history: Frühere Fassungen der Website bleiben im Änderungsverlauf des Ausstellers. Sie können Ihren Namen, Ihre Arbeit und Ihre E-Mail-Adresse oder eine verschleierte Form davon enthalten. Wenden Sie sich an den Aussteller, wenn auch diese verschwinden sollen. Kopien, die andere gespeichert haben, sind unerreichbar.
      understood: Ich weiß, dass sich das nicht rückgängig machen lässt
      fault: Bestätigen Sie mit dem Häkchen, dass sich das nicht rückgängig machen lässt.
  prove:
    subject: Bestätigen Sie Ihre neue E-Mail-Adresse für {issuer}
    text: Jemand hat {issuer} gebeten, Badges auf diese E-Mail-Adresse zu übertragen. Wenn Sie das waren, bestätigen Sie es mit diesem Link. Er funktioniert einmal, {minutes} Minuten lang.
    title: Neue E-Mail-Adresse bestätigen
    lead: Sollen Badges von {from} auf {to} übertragen werden?
    button: Ja, beide gehören mir
    done: Ihre neue E-Mail-Adresse ist bestätigt
  requests:
    title: Ihre Anfragen
    waiting: Wartet auf den Aussteller.
    unproved: Öffnen Sie den Link, den wir an diese E-Mail-Adresse gesendet haben. Erst dann erhält der Aussteller Ihre Anfrage.
    withdraw: Zurückziehen
    withdrawn: Ihre Anfrage ist zurückgezogen.
    gone: Diese Anfrage wartet nicht mehr. Wenn der Aussteller entschieden hat, erhalten Sie eine E-Mail.
  outcome:
    subject: Ihre Anfrage an {issuer}
    name: '{issuer} hat den Namen korrigiert. Er lautet jetzt {text}. Wenn Sie ein Badge gespeichert haben, laden Sie es neu herunter.'
    email: '{issuer} hat die Badges auf {text} übertragen. Melden Sie sich mit dieser E-Mail-Adresse an, um sie zu sehen. Wenn Sie ein Badge gespeichert haben, laden Sie es neu herunter.'
    note: '{issuer} hat Ihre Nachricht bearbeitet.'
    erasure: '{issuer} hat gelöscht, worum Sie gebeten haben. Die öffentliche Website folgt mit ihrer nächsten Aktualisierung. Der Dienst behält keine Kopie dieser E-Mail.'
    declined: '{issuer} hat Ihre Anfrage „{request}“ abgelehnt. Nichts wurde geändert.'
    reply: 'Die Antwort von {issuer}:'
refusals:
  many-requests:
    title: Viele Ihrer Anfragen warten noch
    lead: Ziehen Sie eine Ihrer Anfragen zurück, oder warten Sie, bis der Aussteller geantwortet hat.
