# Machine-translated from proof.en.yaml, and not reviewed by a native speaker.
proof:
  ask:
    title: Nachweis von einer Wallet anfordern
    lead: Den Link zu einem Badge kann jeder kopieren. Nur die Wallet der ausgezeichneten Person kann nachweisen, dass es ihr gehört.
    badge: Ein Badge
    which: Welches Badge?
    hint: Die Person braucht eine Wallet-App, die dieses Badge enthält und Anfragen beantwortet, etwa LearnCard.
    other: QR-Code anzeigen
    same: Wallet auf diesem Gerät verwenden
    unsigned: Dieser Aussteller hat noch keine Badges für Wallets.
    claims: Was abgefragt wird
    claimsHint: Fragen Sie nur das Nötige ab. Die Wallet erfährt, dass Sie es nicht aufbewahren.
    signIn: Mitarbeitende können sich anmelden, um einen mobilen Führerschein abzufragen
    noWallet: Keine Wallet? Stattdessen den Link oder die Datei eines Badges prüfen
    noBadge: Wählen Sie ein Badge aus der Liste.
    noClaim: Wählen Sie mindestens eine Angabe aus.
    noReader: Der Dienst ist nicht für die Abfrage von Führerscheinen eingerichtet. Wer ihn betreibt, findet den Grund im Protokoll.
  licence:
    title: Ein mobiler Führerschein
    'true': Ja
    'false': Nein
    withheld: Nicht geteilt
    unshown: Kann hier nicht angezeigt werden
  states:
    scan:
      title: Mit der Wallet scannen lassen
      lead: Der Code gilt einmal, {minutes} Minuten lang. Das Ergebnis erscheint hier.
    open:
      title: Öffnen Sie Ihre Wallet
      lead: Der Link gilt einmal, {minutes} Minuten lang. Ihre Wallet bringt Sie zum Ergebnis zurück.
    badge:
      title: Das Badge ist nachgewiesen
      lead: Das Badge ist echt und jetzt gültig. Es wurde für die Wallet ausgestellt, die eben geantwortet hat.
    licence:
      title: Der Führerschein ist echt
      lead: Eine vertrauenswürdige Stelle hat ihn für das Gerät ausgestellt, das eben geantwortet hat. Lesen Sie unten jede Angabe.
    failed:
      title: Nichts wurde nachgewiesen
    refused:
      title: Nichts wurde geteilt
    expired:
      title: Die Zeit ist abgelaufen
      lead: Keine Wallet hat rechtzeitig geantwortet. Nichts wurde nachgewiesen.
    answered:
      title: Eine Wallet hat geantwortet
      lead: Das Ergebnis steht auf der Seite, die die Wallet in diesem Browser öffnet. Hat sie keine geöffnet, ist hier nichts nachgewiesen. Fragen Sie erneut.
  reasons:
    declined: Die Person hat abgelehnt, oder ihre Wallet enthält das Angefragte nicht.
    malformed: Die Antwort der Wallet war nicht lesbar.
    mismatch: Die Antwort gehört nicht zu dieser Anfrage. Sie kann die Kopie einer früheren sein.
    invalid: Was die Wallet gezeigt hat, ist ungültig. Die Signatur hält der Prüfung nicht stand.
    undetermined: Die Antwort konnte nicht geprüft werden. Das heißt nicht, dass sie falsch ist. Versuchen Sie es später erneut.
    other-issuer: Was die Wallet gezeigt hat, stammt von einem Aussteller, der hier nicht anerkannt ist.
    other-credential: Die Wallet hat etwas anderes gezeigt als angefragt.
    not-owned: Die Wallet hat eine Kopie gezeigt, die nicht für sie ausgestellt wurde. Wer ein Badge erhalten hat, kann sich hier anmelden und eine eigene Kopie in die Wallet legen.
    revoked: Der Aussteller hat es widerrufen.
    suspended: Der Aussteller hat es ausgesetzt.
    expired: Es ist abgelaufen.
    not-yet-valid: Es ist noch nicht gültig.
  limits:
    title: Was damit nicht nachgewiesen ist
    person: Wer die Wallet benutzt. Wo es darauf ankommt, gleichen Sie Name oder Porträt mit der Person ab.
    relay: Dass die Wallet hier bei Ihnen ist. Ein Foto des QR-Codes lässt sich an andere senden.
    revocation: Dass der Führerschein nicht entzogen wurde. Das wird nicht geprüft.
  code: QR-Code zum Scannen mit der Wallet
  open: Wallet öffnen
  waiting: Warten auf die Wallet
  asked: Angefragt
  badge: Badge
  earner: Verliehen an
  noName: Kein Name hinterlegt
  issuer: Ausgestellt von
  again: Erneut anfragen
  kept: Nur dieser Browser erhält das Ergebnis. Der Dienst vergisst es nach {minutes} Minuten.
refusals:
  proof-busy:
    title: Zu viele Anfragen sind offen
    lead: Versuchen Sie es in einigen Minuten erneut.
  proof-gone:
    title: Hier gibt es kein Ergebnis
    lead: Ein Ergebnis bleibt wenige Minuten erhalten, und nur für den Browser, der gefragt hat. Hat Ihre Wallet einen anderen Browser geöffnet, beginnen Sie in diesem neu. Hat Ihnen jemand die Anfrage geschickt, erhält diese Person nichts, solange Sie diesen Link nicht weitergeben.
