# Machine-translated from issuance.en.yaml, and not reviewed by a native speaker.
issuance:
  cancel: Abbrechen
  sameDevice: Öffnen Sie den Link auf dem Gerät, auf dem Sie {wallet} nutzen.
  address:
    title: Ein Badge zu Ihrer Wallet hinzufügen
    lead: '{wallet} fragt nach Ihrem Badge. Bestätigen Sie zuerst Ihre E-Mail-Adresse.'
  none:
    title: Es gibt nichts hinzuzufügen
    lead: Für {email} haben wir kein solches Badge gefunden. Vielleicht wurde es an eine andere Ihrer E-Mail-Adressen verliehen.
  consent:
    title: Dieses Badge zu {wallet} hinzufügen?
    lead: '{wallet} erhält eine Kopie Ihres Badges mit allem, was seine Seite zeigt, und kann es dann als Ihres vorzeigen.'
    which: Welches?
    award: Verliehen
    'yes': Zu meiner Wallet hinzufügen
    warning: Fahren Sie nur fort, wenn Sie dies gerade in Ihrer eigenen Wallet angefordert haben.
  mail:
    subject: Ihr Badge von {issuer} zu {wallet} hinzufügen
    text: Jemand möchte ein Badge von {issuer} zu {wallet} hinzufügen. Wenn Sie das waren, öffnen Sie diesen Link auf dem Gerät mit der Wallet. Er gilt einmal und {minutes} Minuten lang.
    button: Weiter
refusals:
  unregistered-wallet:
    title: Diese Wallet ist hier nicht bekannt
    lead: Der Aussteller hat diese Wallet oder ihre Rücksprungadresse nicht eingetragen. Melden Sie sich an, und fügen Sie das Badge auf seiner Seite hinzu, oder schreiben Sie dem Aussteller.
  not-for-wallet:
    title: Dieses Badge lässt sich nicht hinzufügen
    lead: Es gehört nicht Ihnen oder gilt nicht mehr. Die Wallet hat nichts erhalten.
  spent-consent-link:
    title: Dieser Link gilt nicht mehr
    lead: Ein Link gilt einmal und 15 Minuten lang. Beginnen Sie in Ihrer Wallet von vorn.
