toWallet:
  title: Zu einer Wallet hinzufügen
  lead: Ihre Wallet-App erhält eine eigene signierte Kopie dieses Badges. Damit können Sie beweisen, dass es Ihnen gehört.
  early: Die Website zeigt dieses Badge oder seine letzte Änderung noch nicht. Sie können es schon hinzufügen, aber Ihre Wallet kann es bis dahin vielleicht nicht prüfen.
  which: Welche Wallet nutzen Sie?
  vc-api:
    name: Learner Credential Wallet
    hint: Einmal scannen, nichts eintippen.
  openid4vci:
    name: LearnCard oder eine andere Wallet
    hint: Scannen und eine kurze Zahl eintippen. Eine andere Wallet muss Open Badges 3.0 über OpenID4VCI annehmen.
  others: Apple Wallet, Google Wallet, Microsoft Authenticator und die Identitäts-Wallets der EU nehmen diese Art von Badge nicht an.
  scan:
    title: Mit Ihrer Wallet scannen
    lead: Öffnen Sie Ihre Wallet-App und scannen Sie den Code, um {badge} hinzuzufügen.
    qr: QR-Code für Ihre Wallet
    here: Ist Ihre Wallet auf diesem Gerät?
    open: In meiner Wallet öffnen
    code: Zahl anzeigen, nach der Ihre Wallet fragt
    brief: Der Code gilt einmal und {count} Minuten lang.
    secret: Zeigen oder senden Sie ihn niemandem.
    again: Neuen Code erzeugen
refusals:
  not-signed:
    title: Diese Website signiert ihre Badges nicht
    lead: Wallets nehmen nur signierte Badges an. Der Aussteller kann das Signieren einschalten.
  no-signing-key:
    title: Badges können vorerst nicht in Wallets gelegt werden
    lead: Dem Dienst fehlt der Signaturschlüssel des Ausstellers. Sagen Sie dem Aussteller Bescheid.
  award-unknown:
    title: Dieses Badge gibt es nicht
    lead: Es wurde nie vergeben oder ist gelöscht.
  award-revoked:
    title: Dieses Badge wurde widerrufen
    lead: Der Aussteller hat es zurückgezogen, daher kann es in keine Wallet.
  award-suspended:
    title: Dieses Badge ist ausgesetzt
    lead: Es kann in eine Wallet, sobald der Aussteller es wieder gelten lässt.
  award-expired:
    title: Dieses Badge ist abgelaufen
    lead: Nur ein Badge, das noch gilt, kann in eine Wallet.
  other-holder:
    title: Dieses Badge gehört zu einer anderen Wallet
    lead: Der Aussteller hat es an eine Wallet gebunden. Nutzen Sie diese, oder bitten Sie ihn um eine Änderung.
  standing-unknown:
    title: Das Badge kann gerade nicht geprüft werden
    lead: Der Dienst kann nicht feststellen, ob es noch gilt. Versuchen Sie es in ein paar Minuten erneut.
  spent-wallet-link:
    title: Dieser Code gilt nicht mehr
    lead: Er gilt einmal und wenige Minuten lang. Erzeugen Sie auf der Seite Ihres Badges einen neuen.
  no-presentation:
    title: Die Wallet hat etwas anderes gesendet
    lead: Senden Sie {} zum Beginnen oder eine signierte Verifiable Presentation, als JSON.
  unsupported-holder:
    title: Diese Art von Wallet lässt sich nicht nutzen
    lead: Ihre Kennung muss ein did:key oder ein did:jwk sein.
  holder-unproved:
    title: Die Wallet konnte sich nicht ausweisen
    lead: Ihre Signatur ist falsch oder gilt einem anderen Code oder einer anderen Website. Erzeugen Sie einen neuen Code und versuchen Sie es erneut.
