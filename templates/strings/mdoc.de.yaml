# Machine-translated from the English messages of the mDoc verifier.
checks:
  mdoc.damaged: Dieses mDoc ist unvollständig oder beschädigt. Kopieren Sie es noch einmal ganz.
  mdoc.too-deep: Seine Daten sind tiefer verschachtelt als die {limit} Ebenen, die gelesen werden.
  mdoc.no-document: Die Wallet hat kein Dokument gesendet (Status {status}).
  mdoc.other-type: Es wurde als {found} ausgestellt, nicht als {wanted}.
  mdoc.signed: Es wurde mit dem Schlüssel von „{name}“ signiert.
  mdoc.chain: Die Zertifikate des Unterzeichners sind in Ordnung.
  mdoc.no-iaca: Es wurde kein vertrauenswürdiges IACA-Zertifikat angegeben. Benötigt wird das von „{name}“.
  mdoc.untrusted: Kein vertrauenswürdiges IACA-Zertifikat bürgt dafür. Es nennt „{name}“.
  mdoc.unreadable-iaca: Ein vertrauenswürdiges Zertifikat ist beschädigt und wurde ausgelassen.
  mdoc.certificate-unfit: Das Zertifikat von „{name}“ erlaubt diese Verwendung nicht ({rule}).
  mdoc.unknown-extension: "Das Zertifikat von „{name}“ stellt eine Bedingung, die hier unbekannt ist ({extension})."
  mdoc.certificate-expired: Das Zertifikat von „{name}“ ist am {date} abgelaufen.
  mdoc.signed-outside: Es wurde am {date} signiert, als das Zertifikat von „{name}“ nicht galt.
  mdoc.crl: Ob seine Zertifikate widerrufen wurden, wurde nicht geprüft.
  mdoc.status: 'Es könnte zurückgezogen sein: Seine Statusliste wird hier nicht gelesen.'
  mdoc.digests: Jede Angabe passt zu ihrem Hashwert.
  mdoc.altered: 'Diese Angaben wurden geändert oder hinzugefügt: {claims}.'
  mdoc.complete: Es enthält alle angefragten Angaben.
  mdoc.missing: 'Angefragt, aber nicht geteilt: {claims}.'
  mdoc.possession: Das Gerät, für das es ausgestellt wurde, hat diese Anfrage beantwortet.
  mdoc.possession-not-shown: 'Der Besitz wurde nicht nachgewiesen: Es wurde keine Sitzung angegeben.'
  mdoc.may-be-copy: Der Besitz wurde nicht nachgewiesen. Jeder mit einer Kopie könnte es vorzeigen.
  mdoc.session-incomplete: Geben Sie entweder eine Challenge samt Domain oder eine vollständige Sitzung an.
  mdoc.no-device-proof: Es enthält keinen Nachweis vom Gerät des Inhabers.
  mdoc.other-session: Der Nachweis des Geräts gilt nicht für diese Anfrage. Er könnte wiederverwendet sein.
  mdoc.no-reader-key: Zum Prüfen des Geräte-MAC wird der private Schlüssel des Lesegeräts benötigt.
