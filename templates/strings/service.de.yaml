# Machine-translated from service.en.yaml, and not reviewed by a native speaker.
service:
  mine: Ihre Badges
  lost: Sie haben den Link zu einem Ihrer Badges verloren?
  proof: Von einer Wallet nachweisen lassen, wem ein Badge gehört
  send: Link per E-Mail senden
  otherwise: Sie können Ihre Anfrage auch auf anderem Weg an den Aussteller senden.
  next:
    claim: Wir senden Ihnen einen Link, um sicher zu sein, dass die Adresse Ihnen gehört. Öffnen Sie ihn und bestätigen Sie, dann gehört das Badge Ihnen.
    application: Wir senden Ihnen einen Link, um sicher zu sein, dass die Adresse Ihnen gehört. Sobald Sie bestätigen, wird Ihre Arbeit begutachtet.
  answers:
    check-email: Sehen Sie in Ihr Postfach. Wir haben einen Link an {email} gesendet. Öffnen Sie ihn innerhalb von 15 Minuten. Kommt er nicht an, sehen Sie im Spam-Ordner nach.
    unknown-code: Dieser Code ist unbekannt. Prüfen Sie jedes Zeichen, oder bitten Sie den Aussteller um einen neuen.
    used-code: 'Dieser Code wurde schon eingelöst. Bitten Sie den Aussteller um einen neuen. Wenn Sie ihn selbst eingelöst haben, sehen Sie hier nach:'
    expired-code: Dieser Code ist abgelaufen. Bitten Sie den Aussteller um einen neuen.
    closed-badge: Dieses Badge wird nicht mehr angeboten. Fragen Sie den Aussteller danach.
    bad-email: Geben Sie eine vollständige E-Mail-Adresse ein, etwa name@example.com.
    address-in-text: Ihr Name oder ein Link enthält eine E-Mail-Adresse, die veröffentlicht würde. Entfernen Sie sie und versuchen Sie es erneut.
    bad-evidence: Ein Teil Ihrer Nachweise ließ sich nicht lesen. Prüfen Sie jeden Link, wählen Sie jedes Bild neu und schreiben Sie zu jedem ein paar Worte.
    too-large: Das ist zu groß, um es auf einmal zu senden. Entfernen Sie ein Bild oder geben Sie stattdessen einen Link an, und versuchen Sie es erneut.
    too-many: Es gab zu viele Versuche. Wenn Sie schon einen Link angefordert haben, sehen Sie im Postfach und im Spam-Ordner nach. Warten Sie sonst ein paar Minuten.
    down: Wir konnten Ihnen gerade keinen Link senden. Ihre Eingaben sind noch da. Versuchen Sie es gleich noch einmal, oder wählen Sie unten einen anderen Weg.
