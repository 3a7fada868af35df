# German, machine-translated from verify.en.yaml and plugins/verify/messages/. Corrections are welcome.
checks:
  input.empty: Es gibt nichts zu prüfen. Geben Sie die Adresse, das Bild oder die Datei eines Badges an.
  input.unrecognised: Das ist kein Badge. Geben Sie die Webadresse, das Originalbild oder die Datei eines Badges an.
  input.nothing-at: Unter {url} gibt es kein Badge.
  input.broken-json: Dieser Text ist unvollständig oder beschädigt. Kopieren Sie ihn noch einmal ganz oder verwenden Sie die Adresse des Badges.
  input.unsupported: Das ist vielleicht ein Nachweis, aber von einer Art, die dieses Prüfprogramm nicht prüfen kann.
  input.too-large: Das ist größer als die {megabytes} MB, die das Prüfprogramm liest.
  input.too-deep: Das führt von einer Adresse zur nächsten, ohne bei einem Badge anzukommen.
  input.out-of-time: Die Prüfung wurde nach {limit} Sekunden abgebrochen. Das sagt nichts über das Badge aus.
  input.interrupted: Die Prüfung konnte nicht abgeschlossen werden. Das sagt nichts über das Badge aus. Bitte versuchen Sie es erneut.
  image.baked: Das Bild enthält Badge-Daten.
  image.not-baked: 'Dieses Bild enthält keine Badge-Daten. Bei Screenshots und skalierten Kopien gehen sie verloren: Bitten Sie um die Originaldatei oder die Adresse des Badges.'
  image.not-an-image: Das ist kein PNG- oder SVG-Bild. Bitten Sie um die Originaldatei oder die Adresse des Badges.
  image.truncated: Dieses Bild ist unvollständig. Laden Sie es erneut herunter oder bitten Sie um die Adresse des Badges.
  image.malformed: Dieses Bild ist beschädigt. Bitten Sie um die Originaldatei oder die Adresse des Badges.
  image.bad-crc: 'Dieses Bild wurde nachträglich verändert oder beschädigt: Seine Prüfsumme stimmt nicht. Bitten Sie um die Originaldatei.'
  image.compressed: Die Badge-Daten in diesem Bild sind komprimiert, was der Standard verbietet. Bitten Sie um die Adresse des Badges.
  image.bad-encoding: Der Text in diesem Bild hat keine lesbare Kodierung. Bitten Sie um die Originaldatei oder die Adresse des Badges.
  page.links-assertion: Die Seite verweist auf den Eintrag einer Verleihung.
  page.elsewhere: Die Seite stammt nicht von der Website, die den Eintrag führt. Verlassen Sie sich auf die Angaben hier, nicht auf die der Seite.
  page.no-badge: Diese Seite enthält keinen prüfbaren Eintrag zu einer Verleihung. Zeigt sie das Badge einer Person, bitten Sie diese, das Bild des Badges herunterzuladen, und prüfen Sie diese Datei.
  page.no-such-badge: Auf dieser Seite gibt es kein Badge namens „{fragment}“.
  page.several: Diese Seite enthält {count} Badges. Öffnen Sie das gewünschte und verwenden Sie dessen Adresse.
  page.saved: Eine gespeicherte Kopie dieser Seite nennt ihre Herkunft nicht. Verwenden Sie ihre Webadresse.
  fetch.not-found: 'Unter {url} wurde nichts gefunden. Vielleicht wurde es verschoben oder entfernt: Der Aussteller weiß mehr.'
  fetch.gone: Das Dokument unter {url} wurde entfernt.
  fetch.status: Die Website hat für {url} einen Fehler gemeldet ({status}). Versuchen Sie es später erneut.
  fetch.unreachable: Von {url} kam keine Antwort. Die Website ist vielleicht ausgefallen oder lässt sich von fremden Seiten aus nicht lesen (CORS).
  fetch.timeout: Die Antwort von {url} hat zu lange gedauert. Versuchen Sie es später erneut.
  fetch.too-large: Das Dokument unter {url} ist zu groß für eine Prüfung.
  fetch.too-many: Dieses Badge verweist auf zu viele Dokumente, daher wurde {url} nicht gelesen.
  fetch.refused: Das Prüfprogramm öffnet keine Adressen wie {url}.
  fetch.private: Die Adresse {url} liegt auf diesem Computer oder in seinem privaten Netz und wurde daher nicht geöffnet.
  fetch.offline: Die Adresse {url} ist nicht erreichbar, da diese Prüfung offline läuft.
  fetch.redirects: Die Adresse {url} leitet endlos weiter.
  fetch.not-json: Das Dokument unter {url} enthält keine lesbaren Badge-Daten.
  structure.complete: Alles, was {standard} verlangt, ist vorhanden.
  structure.sufficient: Es enthält alles, was für die Prüfung nötig ist.
  structure.missing: 'Es fehlen Angaben, die jedes Badge haben muss: {fields}.'
  structure.malformed: 'Einige Angaben haben nicht die Form, die der Standard verlangt: {fields}.'
  structure.unreadable: "Angaben, die für die Prüfung nötig sind, fehlen oder sind nicht lesbar: {fields}."
  structure.slip-missing: "Es fehlen Angaben, die {standard} verlangt; das ändert nichts am Ergebnis: {fields}."
  structure.slip-malformed: "Einige Angaben sind nicht so geschrieben, wie {standard} es verlangt; das ändert nichts am Ergebnis: {fields}."
  revocation.not-revoked: Der Aussteller hat es nicht widerrufen.
  revocation.revoked: Der Aussteller hat dieses Badge widerrufen.
  revocation.revoked-because: Der Aussteller hat dieses Badge widerrufen. Als Grund nennt er „{reason}“.
  revocation.unreadable-list: Die Widerrufsliste des Ausstellers war nicht lesbar.
  revocation.no-id: Es hat keine Kennung, nach der sich in der Widerrufsliste des Ausstellers suchen ließe.
  dates.issued: Es wurde am {date} ausgestellt.
  dates.not-yet: Es gilt erst ab dem {date}.
  dates.never-expires: Es läuft nicht ab.
  dates.expires: Es gilt bis zum {date}.
  dates.expired: Es ist am {date} abgelaufen.
  dates.backwards: Das Ablaufdatum liegt vor dem Ausstellungsdatum.
  recipient.not-asked: Ohne E-Mail-Adresse wurde nicht geprüft, wem das Badge gehört.
  recipient.match: Es wurde an die angegebene E-Mail-Adresse verliehen.
  recipient.mismatch: Es wurde nicht an die angegebene E-Mail-Adresse verliehen. Vielleicht hat die Person eine andere verwendet.
  recipient.not-email: Es nennt die Person nicht per E-Mail-Adresse, daher war kein Vergleich möglich.
  recipient.none: Es nennt weder Adresse noch Kennung der Person. Wem es gehört, lässt sich daher nicht prüfen.
  recipient.did-match: Es wurde an die angegebene DID verliehen.
  recipient.did-mismatch: Es wurde nicht an die angegebene DID verliehen.
  recipient.not-did: Es nennt die Person nicht per DID, daher war kein Vergleich möglich.
  ob2.hosted: Der Eintrag dieser Verleihung wurde von {url} gelesen.
  ob2.no-address: Es nennt keine Webadresse, unter der es sich prüfen lässt.
  ob2.signature-missing: Es gibt an, signiert zu sein, hat aber keine Signatur.
  ob2.not-an-award: Das beschreibt ein Badge oder einen Aussteller. Es ist keine Verleihung an eine Person.
  ob2.other-id: Das Dokument unter {url} nennt eine andere Adresse, die es nicht bestätigt.
  ob2.moved: Das Dokument unter {url} nennt {id} als seine Adresse, daher wurde stattdessen diese gelesen.
  ob2.copy-differs: Die vorgelegte Kopie weicht vom veröffentlichten Eintrag ab. Hier wird der veröffentlichte Eintrag gezeigt.
  ob2.badge-found: Die Beschreibung des Badges wurde von {url} gelesen.
  ob2.badge-unlinked: Für das verliehene Badge ist keine Webadresse angegeben.
  ob2.issuer-found: Das Profil des Ausstellers wurde von {url} gelesen.
  ob2.issuer-unlinked: Es nennt keine Webadresse für das Profil des Ausstellers, daher verbindet es nichts mit ihm.
  ob2.no-issuer-email: Der Aussteller nennt keine Kontaktadresse.
  ob2.not-a-profile: Das Dokument unter {url} ist kein Ausstellerprofil und kann daher für kein Badge bürgen.
  ob2.additions-unchecked: Seine Zusatzangaben oder Empfehlungen ließen sich nicht prüfen und zählen nicht.
  scope.inside: Der Eintrag ist dort veröffentlicht, wo der Aussteller unter {url} seine Badges führt.
  scope.outside: Es nennt den Aussteller unter {issuer}, doch dieser bürgt nicht für {url}.
  scope.unclear: Der Aussteller unter {issuer} lässt offen, ob er für {url} bürgt.
  scope.ambiguous: Die URL {url} kann aus dem Ordner hinausführen, in dem sie zu liegen scheint, und zeigt daher nicht, wem sie gehört.
  scope.badge-elsewhere: Die Beschreibung des Badges liegt nicht auf der Website des Ausstellers, sondern unter {url}.
  scope.redirected: Seine Adresse führt weiter zu {url}, die der Aussteller nicht als seine eigene nennt.
  scope.no-https: Die Verbindung zu {url} ist nicht verschlüsselt, die Antwort könnte also unterwegs verändert worden sein.
  legacy.needs-address: Die Kopie eines so alten Badges nennt ihre Herkunft nicht. Verwenden Sie seine Webadresse.
  legacy.record-at-home: Der Eintrag ist auf der Website des Ausstellers veröffentlicht, {host}.
  legacy.record-elsewhere: Es nennt den Aussteller unter {issuer}, ist aber unter {url} veröffentlicht. Nichts belegt, dass es vom Aussteller stammt.
  legacy.key-at-home: Dieser Schlüssel ist auf der Website des Ausstellers veröffentlicht, {host}.
  legacy.key-elsewhere: Es nennt den Aussteller unter {issuer}, doch sein Schlüssel ist unter {url} veröffentlicht. Nichts belegt, dass der Aussteller es signiert hat.
  signature.intact: Seit dem Signieren mit dem Schlüssel unter {url} wurde nichts daran geändert.
  signature.mismatch: Die Signatur passt nicht. Es wurde verändert, gekürzt oder mit einem anderen Schlüssel signiert.
  signature.garbled: Dieses signierte Badge ist unvollständig oder beschädigt. Kopieren Sie es noch einmal ganz oder bitten Sie um die Originaldatei.
  signature.refused: Es ist mit einem Verfahren ({algorithm}) signiert, das nicht belegen kann, von wem es stammt.
  signature.unknown-algorithm: Es ist mit einem Verfahren ({algorithm}) signiert, das dieses Prüfprogramm nicht beherrscht.
  key.none: Es wurde kein Schlüssel gefunden, mit dem sich die Signatur prüfen lässt.
  key.unusable: Unter {url} gibt es keinen öffentlichen Schlüssel für diese Art von Signatur ({algorithm}).
  key.weak: Der Schlüssel unter {url} ist zu kurz ({bits} Bit), um seinen Signaturen zu vertrauen.
  key.named: Der Aussteller unter {issuer} nennt diesen Schlüssel als seinen eigenen.
  key.not-named: Nichts belegt, dass der Schlüssel unter {url} dem Aussteller gehört. Jeder könnte es also signiert haben.
  key.other-owner: Der Schlüssel unter {url} gehört nach eigener Angabe {owner} und damit nicht diesem Aussteller.
  h-badge.published: Das Badge ist unter {url} veröffentlicht, auf der Website des genannten Ausstellers.
  h-badge.other-origin: Es nennt den Aussteller unter {issuer}, ist aber auf einer anderen Website veröffentlicht, unter {url}.
  h-badge.nofollow: Die Seite kennzeichnet dieses Badge als Beitrag eines Besuchers (rel="nofollow"). Die Website bürgt also nicht dafür.
  h-badge.no-revocation: Ein Badge dieser Art gilt, solange seine Seite es zeigt, und das tut sie noch.
  h-badge.saved: Eine gespeicherte oder eingefügte Seite beweist allein nichts, daher wurde stattdessen die Seite unter {url} geprüft.
  h-badge.none: Diese Seite verweist auf den Eintrag einer Verleihung, zeigt aber kein h-badge.
  h-badge.unreadable: Diese Seite ist zu stark beschädigt oder verschachtelt, um sie zu lesen.
  h-badge.other-name: Die vorgelegte Seite nennt das Badge „{shown}“, der veröffentlichte Eintrag aber „{recorded}“.
  h-badge.other-recipient: Die vorgelegte Seite nennt einen anderen Empfänger als der veröffentlichte Eintrag. Prüfen Sie die E-Mail-Adresse der Person.
  extension.fits: Die Zusatzangabe „{type}“ hält ihre Regeln ein.
  extension.no-rules: Die Zusatzangabe „{type}“ hat keine Regeln, nach denen sie sich prüfen ließe. Das ist erlaubt.
  extension.breaks-rules: 'Die Zusatzangabe „{type}“ verletzt ihre Regeln: {reason}.'
  extension.unreachable: Die Zusatzangabe „{type}“ konnte nicht geprüft werden, weil sich ihre Regeln nicht von {url} lesen ließen.
  extension.unusable: Die Zusatzangabe „{type}“ konnte nicht geprüft werden, weil die Regeln unter {url} fehlerhaft oder zu aufwendig anzuwenden sind.
  extension.too-many: Es hat {count} Zusatzangaben. Nur die ersten {limit} wurden geprüft.
  endorsement.confirmed: Die Empfehlung von „{name}“ wird durch {url} bestätigt.
  endorsement.about-other: Eine Empfehlung wurde für etwas anderes gegeben ({subject}) und zählt nicht.
  endorsement.not-by-endorser: Für eine Empfehlung bürgt die darin genannte Stelle nicht; sie zählt nicht.
  endorsement.self: Eine Empfehlung stammt vom Aussteller selbst und ist daher kein unabhängiges Urteil.
  endorsement.revoked: Eine Empfehlung wurde von der empfehlenden Stelle widerrufen und zählt nicht mehr.
  endorsement.expired: Eine Empfehlung ist abgelaufen und zählt nicht mehr.
  endorsement.not-yet-valid: Eine Empfehlung gilt noch nicht und zählt daher nicht.
  endorsement.unconfirmed: Eine Empfehlung ließ sich nicht bestätigen und zählt nicht. {reason}
  endorsement.incomplete: 'In ihrem Eintrag oder im Profil der empfehlenden Stelle fehlen diese Angaben oder sind falsch: {fields}.'
  endorsement.too-many: Es zeigt {count} Empfehlungen. Nur die ersten {limit} wurden geprüft.
  rule.whole: der Inhalt
  rule.unfit: der Inhalt passt nicht
  rule.missing: '{field} fehlt'
  rule.must-be: '{field} muss {value} sein'
  rule.above: '{field} muss größer als {value} sein'
  rule.at-least: '{field} muss mindestens {value} sein'
  rule.below: '{field} muss kleiner als {value} sein'
  rule.at-most: '{field} darf höchstens {value} sein'
  rule.multiple: '{field} muss ein Vielfaches von {value} sein'
  rule.min-length: '{field} muss mindestens {value} Zeichen haben'
  rule.max-length: '{field} darf höchstens {value} Zeichen haben'
  rule.min-items: '{field} muss mindestens {value} Einträge haben'
  rule.max-items: '{field} darf höchstens {value} Einträge haben'
  rule.unique: '{field} darf nichts doppelt enthalten'
  rule.format: '{field} muss das Format {value} haben'
  rule.pattern: '{field} hat nicht die verlangte Form'
  rule.one-of: '{field} muss einer der Werte {value} sein'
  rule.forbidden: '{field} ist nicht erlaubt'
  rule.unmet: '{field} erfüllt die Regel „{keyword}“ nicht'
  kind.string: Text
  kind.number: eine Zahl
  kind.integer: eine ganze Zahl
  kind.boolean: wahr oder falsch
  kind.array: eine Liste
  kind.object: eine Gruppe von Werten
  kind.null: leer
  kind.either: '{first} oder {second}'
  page.platform: "Dies ist die Seite einer Badge-Plattform. Der Eintrag zur Verleihung liegt unter {url}."
  page.ask-for-picture: "Bitten Sie die Person, das Bild des Badges von dieser Plattform herunterzuladen, und prüfen Sie diese Datei."
  page.differs: "Die Seite ist eine Kopie, die vom Eintrag des Ausstellers abweicht: Sie zeigt „{shown}“, wo im Eintrag „{recorded}“ steht."
  page.name-unconfirmed: "Die Seite nennt „{shown}“, ist aber eine Kopie, und der Eintrag des Ausstellers enthält keinen Namen. Prüfen Sie die E-Mail-Adresse der Person."
  h-badge.other-folder: "Es nennt den Aussteller unter {issuer}, ist aber in einem anderen Bereich dieses Hosts veröffentlicht, unter {url}, der jemand anderem gehören kann."
  h-badge.incomplete: "Auf der Seite des Ausstellers fehlen einige Angaben, was die Verleihung nicht berührt: {fields}."
