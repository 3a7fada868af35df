# Machine-translated from earning.en.yaml, and not reviewed by a native speaker.
earning:
  archived: So wurde es erworben
  rubric:
    title: Worauf bei der Begutachtung geachtet wird
    text: Die Nachweise werden begutachtet. Wer alle Pflichtpunkte erfüllt, erhält das Badge.
    required: Pflicht
    optional: Optional
  grades:
    title: Noten
    all: Alle diese Bedingungen müssen erfüllt sein.
    points: Eine Punktzahl von {bounds}
    letter: Eine Note {bounds}
    pass: Bestanden
    complete: Abgeschlossen
  points:
    gte: mindestens {value}
    gt: mehr als {value}
    eq: genau {value}
    lte: höchstens {value}
    lt: weniger als {value}
  letter:
    gte: von {value} oder besser
    gt: besser als {value}
    eq: von genau {value}
    lte: von {value} oder schlechter
    lt: schlechter als {value}
  pathway:
    title: Lernpfad
    text: Es erfordert {rule}.
    nested: 'Dieses erfordert {rule}:'
    more: Seine Seite zeigt die Badges, die dorthin führen.
    single: ein Badge
    both: zwei Badges
    all: alle {total} Badges
    any: beliebige {needed} von {total} Badges
    goal: Führt zu
  leadsTo:
    title: Wohin es führt
    text: Es erfordert {rule}, und dieses zählt dazu.
  claim:
    title: Haben Sie einen Code erhalten?
    link: Dieses Badge anfordern
