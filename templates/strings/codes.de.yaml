# Machine-translated from codes.en.yaml, and not reviewed by a native speaker.
codeSheet:
  title: 'Einlösecodes für {badge}'
  keepPrivate: 'Diese Seite drucken und die Karten ausschneiden. Wer einen Code hat, kann das Badge anfordern; diese Datei daher nicht veröffentlichen.'
  how: 'Zum Anfordern des Badges scannen oder den Code hier eingeben:'
  until: 'Einlösbar bis {day}.'
  id: 'Referenz des Ausstellers: {id}'
