# Machine-translated from claims.en.yaml, and not reviewed by a native speaker.
claims:
  sent: Sehen Sie in Ihr Postfach. Wir haben einen Link an {email} gesendet. Öffnen Sie ihn innerhalb von {minutes} Minuten.
  name: Name auf der öffentlichen Seite des Badges
  noName: Kein Name
  listing: Wer es finden kann
  listed: Alle. Sie werden in der Liste zu diesem Badge genannt.
  unlisted: Nur wer den Link hat. Sie werden in keiner Liste genannt.
  email: E-Mail-Adresse, die nicht veröffentlicht wird
  evidence: Nachweis {number}
  image: Das gesendete Bild
  change: Stimmt etwas nicht? Bestätigen Sie nicht. Füllen Sie das Formular erneut aus, dann erhalten Sie einen neuen Link.
  held: Sie haben dieses Badge bereits
  open: Ihr Badge ansehen
  contact: Aussteller kontaktieren
  claim:
    subject: 'Bestätigen Sie Ihr Badge: {badge}'
    mail: Öffnen Sie diesen Link, um das Badge „{badge}“ von {issuer} einzulösen. Er gilt einmal und {minutes} Minuten lang.
    title: Ihr Badge einlösen
    lead: Prüfen Sie, was veröffentlicht wird, und bestätigen Sie dann.
    confirm: Dieses Badge einlösen
  apply:
    subject: 'Bestätigen Sie Ihre Bewerbung: {badge}'
    mail: Öffnen Sie diesen Link, um sich um das Badge „{badge}“ von {issuer} zu bewerben. Er gilt einmal und {minutes} Minuten lang.
    title: Bewerbung bestätigen
    lead: Ihre Arbeit wird begutachtet. Wenn Sie das Badge erhalten, werden Ihr Name und Ihre Nachweise mit ihm veröffentlicht.
    confirm: Bewerbung senden
  states:
    waiting:
      title: Einen Moment
      lead: Ihre E-Mail-Adresse ist bestätigt. Diese Seite geht von selbst weiter.
      step: Ihre Anfrage wird gespeichert…
    delayed:
      title: Das dauert länger als sonst
      lead: Wir haben Ihre Anfrage; Sie müssen sie nicht erneut senden. Sie können diese Seite schließen und den Link in Ihrer E-Mail später wieder öffnen.
      step: Wir versuchen es weiter…
    awarded:
      title: Das Badge gehört Ihnen
      lead: Seine Seite ist in wenigen Minuten fertig. Warten Sie hier, oder finden Sie es später unter „Ihre Badges“.
      step: Die Seite wird veröffentlicht…
    shown:
      title: Das Badge gehört Ihnen
      lead: Seine Seite ist fertig. Dort können Sie es herunterladen und teilen.
    filed:
      title: Ihre Bewerbung ist angekommen
      lead: Ihre Arbeit wird begutachtet, und Sie erhalten die Antwort per E-Mail.
refusals:
  unknown-code:
    title: Dieser Code ist unbekannt
    lead: Prüfen Sie jedes Zeichen des Codes, oder bitten Sie den Aussteller um einen neuen.
  used-code:
    title: Dieser Code wurde schon eingelöst
    lead: Der Code wurde leider schon vor dieser Anfrage eingelöst. Bitten Sie den Aussteller um einen neuen.
  expired-code:
    title: Dieser Code ist abgelaufen
    lead: Der letzte Tag des Codes ist vorbei. Bitten Sie den Aussteller um einen neuen.
  code-for-someone-else:
    title: Dieser Code gilt für eine andere E-Mail-Adresse
    lead: Der Code wurde nicht verbraucht. Lösen Sie ihn mit der E-Mail-Adresse ein, die der Aussteller von Ihnen hat.
  revoked-earner:
    title: Dieses Badge lässt sich nicht erneut einlösen
    lead: Der Aussteller hat es Ihnen entzogen, und nur er kann es erneut vergeben. Schreiben Sie ihm, wenn Sie das für einen Irrtum halten.
  closed-badge:
    title: Dieses Badge wird nicht angeboten
    lead: Das Badge wird auf diesem Weg nicht mehr vergeben. Fragen Sie den Aussteller danach.
  bad-email:
    title: Das ist keine E-Mail-Adresse
    lead: Geben Sie eine vollständige E-Mail-Adresse ein, etwa name@example.com.
  address-in-text:
    title: Eine E-Mail-Adresse würde veröffentlicht
    lead: Entfernen Sie jede E-Mail-Adresse aus Ihrem Namen und Ihren Links, und versuchen Sie es erneut. Steht dort keine, schreiben Sie dem Aussteller.
  bad-evidence:
    title: Die Nachweise ließen sich nicht lesen
    lead: Prüfen Sie jeden Link, wählen Sie jedes Bild neu und schreiben Sie zu jedem ein paar Worte. Senden Sie das Formular dann erneut.
  spent-form-link:
    title: Dieser Link gilt nicht mehr
    lead: Ein Link gilt 15 Minuten. Wenn Sie in dieser Zeit nicht bestätigt haben, wurde nichts verbraucht. Füllen Sie das Formular erneut aus, um einen neuen Link zu erhalten.
