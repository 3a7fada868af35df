# Machine-translated from mail.en.yaml, and not reviewed by a native speaker.
mail:
  hello: 'Guten Tag,'
  helloName: 'Guten Tag {name},'
  response: 'Die Rückmeldung zu Ihrer Arbeit:'
  award:
    subject: 'Ihr Badge von {issuer}: {badge}'
    awarded: '{issuer} hat Ihnen am {issued} das Badge „{badge}“ verliehen.'
    validThrough: 'Es gilt bis einschließlich {expires}.'
    page: 'Ihr Badge hat eine eigene Seite:'
    share: 'Teilen Sie diesen Link oder fügen Sie das Badge von dort zu LinkedIn hinzu. Wer ihn öffnet, kann prüfen, ob das Badge echt ist. Sie brauchen kein Konto.'
    image: 'Das angehängte Bild enthält das Badge. Bewahren Sie die Datei unverändert auf: Sie können sie bei jedem Dienst hochladen, der Open Badges liest.'
    contact: 'Wenn etwas nicht stimmt oder das Badge entfernt werden soll, schreiben Sie an {email}.'
  reminder:
    subject: 'Ihr Badge läuft bald ab: {badge}'
    validThrough: 'Ihr Badge „{badge}“ von {issuer} gilt bis einschließlich {expires}. Danach zeigt seine Seite es als abgelaufen an:'
    renew: 'Um es zu erneuern, schreiben Sie an {email}. Das verlangt das Badge:'
  review:
    subject: 'Ihre Bewerbung bei {issuer}: {badge}'
    notYet: 'Ihre Arbeit für das Badge „{badge}“ wurde begutachtet. Sie reicht dafür noch nicht aus.'
    missing: 'Noch nachzuweisen:'
    again: 'Sie können sich gern erneut bewerben:'
    contact: 'Wenn Sie eine Frage haben oder Ihre Bewerbung gelöscht werden soll, schreiben Sie an {email}.'
