# German, machine-translated from verify.en.yaml and plugins/verify/messages/. Corrections are welcome.
checks:
  proof.none: Es trägt keine Signatur, jeder könnte es also geschrieben haben.
  proof.intact: Seit dem Signieren wurde nichts daran geändert.
  proof.malformed: Die Signatur ist unvollständig oder beschädigt ({field}). Bitten Sie um die Originaldatei.
  proof.wrong-purpose: Es wurde für einen anderen als den hier nötigen Zweck signiert ({purpose}).
  proof.expired: Die Signatur ist am {date} abgelaufen.
  proof.broken-chain: Die Signatur baut auf einer früheren auf ({id}), die entfernt wurde.
  proof.too-complex: Es ist zu groß oder zu verschachtelt, um die Signatur zu prüfen.
  proof.unread: Die Signatur ließ sich nicht prüfen, weil unklar ist, was signiert wurde.
  proof.others-failed: Es trägt auch eine ungültige Signatur. Eine gültige Signatur genügt.
  context.defined: Jede Angabe darin ist definiert und von der Signatur erfasst.
  context.as-written: Die Signatur erfasst jede Angabe darin genau so, wie sie geschrieben ist.
  context.unreachable: Die Definitionen der Begriffe ließen sich nicht von {url} lesen.
  context.undefined: 'Es enthält etwas, das die Signatur nicht erfassen kann, weil es nirgends definiert ist: {term}.'
  context.invalid: Die Definitionen der Begriffe sind fehlerhaft oder widersprüchlich ({reason}).
  context.disguised: Es ist so geschrieben, dass es sich anders liest als das, was signiert wurde ({term}).
  context.renamed: Die Bezeichnung „{term}“ ist nicht von der Signatur erfasst, der Wert daneben schon.
  key.listed: Der Schlüssel ist unter {url} als dafür zugelassen aufgeführt.
  key.is-identifier: Es ist der Schlüssel, für den {controller} steht.
  key.untied: Nichts belegt, dass der Schlüssel {controller} gehört. Jeder könnte es also signiert haben.
  key.no-controller: Es sagt nicht, wer es signieren sollte. Jeder könnte es also getan haben.
  key.not-found: Der genannte Schlüssel ({id}) ist unter {url} nicht aufgeführt.
  key.other-purpose: Der Schlüssel ist unter {url} aufgeführt, aber nicht als dafür zugelassen.
  key.no-purpose: "Das Profil unter {url} nennt den Schlüssel, ohne anzugeben, was er signieren darf."
  key.misleading-url: "Die Schlüssel unter {url} wurden nicht verwendet, da diese URL woandershin führen kann, als es scheint."
  key.withdrawn: Der Signaturschlüssel wurde laut {url} widerrufen. Bitten Sie um eine neu signierte Kopie.
  key.expired: Der Signaturschlüssel ist laut {url} abgelaufen. Bitten Sie um eine neu signierte Kopie.
  key.wrong-document: Das Dokument unter {url} beschreibt nicht {id}, daher wurden seine Schlüssel nicht verwendet.
  key.unknown-method: Dieses Prüfprogramm kann die Schlüssel von {id} nicht nachschlagen.
  credential.jwt-differs: 'Das signierte Token und der Nachweis darin widersprechen sich bei: {claims}.'
  input.unchecked-format: "Dieses Format wird hier nicht geprüft: {format}. Der Nachweis kann durchaus echt sein. Fragen Sie den Aussteller, wo er sich prüfen lässt."
  credential.learner-record: "Dies ist ein Comprehensive Learner Record (CLR). Die enthaltenen Nachweise wurden nicht geprüft: Prüfen Sie jeden einzeln."
  credential.no-endorsement: Das ist kein Nachweis einer Empfehlung.
  schema.fits: Die genannten Regeln unter {url} werden eingehalten.
  schema.breaks: 'Die genannten Regeln unter {url} werden verletzt: {reason}.'
  schema.unreachable: Die genannten Regeln ließen sich nicht von {url} lesen.
  schema.unusable: Die genannten Regeln unter {url} sind fehlerhaft oder zu aufwendig anzuwenden.
  schema.unknown-type: Die genannten Regeln unter {url} sind von einer Art, die dieses Prüfprogramm nicht anwenden kann.
  schema.too-many: Es nennt {count} Regelwerke. Dieses Prüfprogramm wendet höchstens {limit} an.
  status.none: Es nennt keine Widerrufsliste, in der sich nachsehen ließe.
  status.suspended: Der Aussteller hat es ausgesetzt. Es gilt erst wieder, wenn er es in Kraft setzt.
  status.not-suspended: Der Aussteller hat es nicht ausgesetzt.
  status.refresh: Der Aussteller hat eine neuere Fassung.
  status.message: Der Aussteller gibt den Status mit „{status}“ an.
  status.unknown-type: 'Ob es widerrufen wurde, ist auf eine Weise vermerkt, die dieses Prüfprogramm nicht lesen kann: {type}.'
  status.unknown-purpose: 'Es hat einen Status, dessen Bedeutung dieses Prüfprogramm nicht kennt: {purpose}.'
  status.bad-entry: Es gibt nicht richtig an, wo ein Widerruf nachzusehen ist.
  status.too-many: Es hat {count} Statusangaben. Nur die ersten {limit} wurden geprüft.
  status.unreadable: Die Statusliste unter {url} war nicht lesbar. Es könnte also widerrufen sein.
  status.too-large: Die Statusliste unter {url} ist zu groß für eine Prüfung. Es könnte also widerrufen sein.
  status.foreign: Die Statusliste unter {url} stammt nicht vom Aussteller. Es könnte also widerrufen sein.
  status.other-signer: "Der Aussteller hat die Statusliste unter {url} gewählt, signiert hat sie aber jemand anderes: {signer}."
  status.unconfirmed: 'Auf die Statusliste unter {url} ist kein Verlass. Zu diesem Dokument: {reason}'
  status.other-purpose: Die Statusliste unter {url} ist keine Liste der Art {purpose} und klärt daher nichts.
  status.out-of-range: Die Statusliste unter {url} hat dafür keinen Eintrag. Es könnte also widerrufen sein.
  status.ambiguous: Die Statusliste unter {url} ist von einer alten Art mit zwei Lesarten, und nach einer davon wurde es widerrufen. Fragen Sie den Aussteller.
  presentation.too-many: Sie enthält {count} Nachweise, doch höchstens {limit} werden auf einmal geprüft.
  presentation.empty: Sie enthält keinen Nachweis und zeigt daher nur, wer sie signiert hat.
  presentation.not-a-credential: Dieser Eintrag ist kein Nachweis.
  presentation.unsupported-envelope: Es ist in einer Form verpackt, die dieses Prüfprogramm nicht öffnen kann.
  presentation.part-valid: Nachweis {number} ist gültig.
  presentation.part-expired: Nachweis {number} ist abgelaufen.
  presentation.part-not-yet-valid: Nachweis {number} ist noch nicht gültig.
  presentation.part-revoked: Nachweis {number} wurde vom Aussteller widerrufen.
  presentation.part-invalid: Nachweis {number} ist nicht gültig.
  presentation.part-undetermined: Nachweis {number} konnte nicht geprüft werden.
  presentation.unsigned: "Der Besitz wurde nicht nachgewiesen: Niemand hat diese Präsentation signiert. Wer eine Kopie der Nachweise hat, könnte sie erstellt haben."
  presentation.no-holder: Sie nennt keinen Inhaber. Signiert wurde sie von {signer}.
  presentation.not-by-holder: Sie nennt {holder} als Inhaber, wurde aber von {signer} signiert.
  presentation.recipient-not-asked: Es wurde keine E-Mail-Adresse zum Vergleich mit den Nachweisen angegeben.
  presentation.recipient-match: Alle Nachweise darin wurden an den angegebenen Empfänger verliehen.
  presentation.recipient-mismatch: Ein Nachweis darin wurde nicht an den angegebenen Empfänger verliehen.
  presentation.recipient-unknown: Nicht alle Nachweise darin ließen sich mit dem angegebenen Empfänger vergleichen.
  ownership.proved: Nachweis {number} betrifft {subject}. Von dort stammt auch die Signatur dieser Präsentation.
  ownership.stranger: Nachweis {number} betrifft {subject}, doch von dort stammt die Signatur dieser Präsentation nicht. Jemand anderes legt ihn vor.
  ownership.unproved: Nachweis {number} betrifft {subject}. Die zugehörige Signatur ließ sich nicht bestätigen.
  ownership.no-did: Nachweis {number} nennt die Person nicht per DID und lässt sich daher der vorlegenden Person nicht zuordnen. Jeder mit einer Kopie könnte ihn vorlegen.
  challenge.match: Sie wurde für den angegebenen Einmaltext signiert.
  challenge.mismatch: Sie wurde nicht für den angegebenen Einmaltext signiert. Vielleicht ist sie die Kopie einer früheren.
  challenge.unproved: Ihr Einmaltext zählt nur mit bestätigter Signatur, und die fehlt.
  challenge.own: Es wurde kein Einmaltext angegeben. Sie wurde für „{value}“ signiert.
  challenge.none: Es wurde kein Einmaltext angegeben, und sie wurde für keinen signiert.
  challenge.not-fresh: 'Die Aktualität ist nicht belegt: Ohne Ihren eigenen Einmaltext könnte dies die Kopie einer früheren Präsentation sein.'
  challenge.no-presentation: Ein Einmaltext wurde angegeben. Nur eine Präsentation kann ihn beantworten, und dies ist keine.
  domain.match: Sie wurde für die angegebene Domain signiert.
  domain.mismatch: Sie wurde nicht für die angegebene Domain signiert. Vielleicht war sie für jemand anderen bestimmt.
  domain.unproved: Ihre Domain zählt nur mit bestätigter Signatur, und die fehlt.
  domain.own: Es wurde keine Domain angegeben. Sie wurde für „{value}“ signiert.
  domain.none: Es wurde keine Domain angegeben, und sie wurde für keine signiert.
  domain.no-presentation: Eine Domain wurde angegeben. Nur eine Präsentation wird dafür signiert, und dies ist keine.
  trust.listed: Der Aussteller steht als {entry} auf Ihrer Liste.
  trust.not-listed: Es stammt von {issuer} und damit von keinem Aussteller, dem Sie vertrauen.
  trust.unproved: Der Aussteller wurde nicht bestätigt und ließ sich daher nicht mit Ihrer Liste vergleichen.
  trust.no-credential: Sie enthält keinen Nachweis eines Ausstellers, dem Sie vertrauen.
