learning:
  lead: Die Badges dieses Kurses und Ihr Stand.
  none: Dieser Kurs hat noch keine Badges.
  needs: Voraussetzung
  yours: Ihre Bewertung
  met: Erfüllt
  notMet: Nicht erfüllt
  noGrade: Keine Bewertung
  uploaded: Eine neue Bewertung erscheint hier, sobald Ihre Lehrkraft sie hochgeladen hat.
  pathway: 'Von diesen Badges brauchen Sie noch {needs}: {badges}.'
  byTeacher: Ihre Lehrkraft entscheidet, wer dieses Badge erhält.
  listed: Mich öffentlich in der Liste zu diesem Badge nennen
  claim: Dieses Badge abholen
  saving: Ihr Badge wird gespeichert. Sie erhalten eine E-Mail.
  again: Erneut nachsehen
  refused: Das Badge kann Ihnen hier nicht verliehen werden. Schreiben Sie an {email}.
  since: Verliehen am {day}.
  coming: Seine Seite ist noch nicht online. Sie erhalten den Link per E-Mail.
  open: Ihr Badge öffnen
  had: Sie haben dieses Badge schon einmal erhalten, und ein Kurs verleiht es nur einmal. Wenn Sie es erneut brauchen, schreiben Sie an {email}.
  states:
    holds: Erhalten
    qualifies: Erreicht
    lacks: Noch nicht
    byTeacher: Noch nicht
    unknown: Noch unbekannt
    had: Früher verliehen
  bounds:
    gte: mindestens {bound}
    gt: mehr als {bound}
    eq: genau {bound}
    lte: höchstens {bound}
    lt: weniger als {bound}
    pass: bestanden
    complete: abgeschlossen
  address:
    title: E-Mail-Adresse bestätigen
    why: Ihre Bewertungen werden über Ihre E-Mail-Adresse gefunden, und Badges werden an sie verliehen. Sie wird nie veröffentlicht.
    hint: Die, unter der Ihr Kurs Sie kennt. Sie können sie hier später nicht ändern.
    first: Bestätigen Sie oben Ihre E-Mail-Adresse und holen Sie es dann ab.
    then: Öffnen Sie ihn, bestätigen Sie und kommen Sie hierher zurück.
    goOn: Zurück zu Ihren Badges
  confirm:
    lead: Diese Person gibt {email} als ihre E-Mail-Adresse an.
    warning: Bestätigen Sie nur, wenn Sie das sind und diesen Link gerade angefordert haben. Sonst sähe jemand anderes Ihre Bewertungen.
    button: Das bin ich
  confirmed:
    title: Ihre E-Mail-Adresse ist bestätigt
    lead: Gehen Sie zurück zu Ihrem Kurs, um Ihre Badges zu sehen und die erreichten abzuholen.
  mail:
    subject: Bestätigen Sie Ihre E-Mail-Adresse für {issuer}
    text: Dieser Link bestätigt Ihre E-Mail-Adresse für die Badges von {issuer} in Ihrem Kurs. Er gilt einmal, {minutes} Minuten lang.
refusals:
  email-belongs-to-another:
    title: Diese E-Mail-Adresse gehört einer anderen Person
    lead: Ein anderes Konto Ihrer Lernplattform hat diese E-Mail-Adresse. Nutzen Sie jenes Konto oder geben Sie eine eigene E-Mail-Adresse an.
  spent-course-link:
    title: Dieser Link gilt nicht mehr
    lead: Gehen Sie zurück zu Ihrem Kurs. Fragt er noch nach Ihrer E-Mail-Adresse, fordern Sie dort einen neuen Link an.
  not-earned:
    title: Sie können dieses Badge nicht abholen
    lead: Öffnen Sie den Link in Ihrem Kurs erneut, um den Grund zu sehen.
  badge-not-allowed:
    title: Dieser Kurs hat dieses Badge nicht
    lead: Nichts wurde geändert. Öffnen Sie den Link in Ihrem Kurs erneut, um seine Badges zu sehen.
  course-full:
    title: Dieser Kurs hat zu viele Teilnehmende
    lead: Nichts wurde geändert. Ein Kurs kann höchstens 5000 Teilnehmende haben.
