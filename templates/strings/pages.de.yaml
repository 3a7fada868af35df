# German, machine-translated from pages.en.yaml. To correct a text, put its key in templates/strings/de.yaml in your own site.
layout:
  skip: Zum Inhalt springen
  languages: Sprache
  badges: Badges
  allBadges: Alle Badges ansehen
  verify: Badge prüfen
  about: Dies sind Open Badges. Alle können sie prüfen, ohne Konto.
  homePage: Website
  contact: Aussteller kontaktieren
  feed: Feed
feeds:
  badges: Angebotene Badges
  awards: Neueste Auszeichnungen
catalog:
  title: Badges
  eyebrow: Badges ausgestellt von
  emptyTitle: Zurzeit keine Badges
  empty: Im Moment werden keine Badges angeboten. Der Feed meldet neue.
  search: Badges durchsuchen
  tags: Nach Schlagwort filtern
  allTags: Alle
  moreTags: Weitere Schlagwörter
  matches:
    one: '{shown} von {count} Badge'
    other: '{shown} von {count} Badges'
  noMatchTitle: Kein Badge passt
  noMatch: Versuchen Sie es mit weniger Wörtern oder einem anderen Schlagwort.
  reset: Alle Badges anzeigen
badge:
  eyebrow: Badge
  archivedEyebrow: Archiviertes Badge
  archived: Dieses Badge wird nicht mehr angeboten. Bereits verliehene Auszeichnungen bleiben davon unberührt.
  image: Das Badge {badge}
  awarded:
    one: Einmal verliehen
    other: '{count}-mal verliehen'
  notAwarded: Noch nicht verliehen
  validFor: Gültigkeit
  version: Version
  versionNumber: Version {version}
  tags: Schlagwörter
  criteria: Was verlangt wird
  howToEarn: So erhalten Sie es
  rarity: Seltenheit
  share: '{percent} der hier Ausgezeichneten haben es'
  alignment: Ausgerichtet an
  location: Ort
  coordinates: Breite {latitude}, Länge {longitude}
  related: Andere Versionen
extensions:
  apply: Bewerben
  applyForBadge: Für dieses Badge bewerben
  accessibility: Barrierefreiheit
  features: Merkmale
  hazards: Risiken
  controls: Bedienung
  api: Funktioniert mit
  more: Weitere Informationen
  details: Details
  license: Lizenz
  originalCreator: Ursprünglich erstellt von
  endorsements: Empfehlungen
  unchecked: Der Aussteller nennt diese Adressen. Diese Seite hat nicht geprüft, von wem sie stammen oder was sie besagen.
  'yes': Ja
  'no': Nein
duration:
  day:
    one: '{count} Tag'
    other: '{count} Tage'
  week:
    one: '{count} Woche'
    other: '{count} Wochen'
  month:
    one: '{count} Monat'
    other: '{count} Monate'
  year:
    one: '{count} Jahr'
    other: '{count} Jahre'
roll:
  title: '{badge}: Ausgezeichnete, Seite {number}'
  heading: Ausgezeichnete
  empty: Noch niemand hat dieses Badge erhalten.
  beFirst: Sie könnten den Anfang machen.
  unlisted:
    one: Eine Auszeichnung ist hier nicht aufgeführt. Wer sie erhalten hat, hat einen Link zum Teilen.
    other: '{count} Auszeichnungen sind hier nicht aufgeführt. Wer eine erhalten hat, hat einen Link zum Teilen.'
  pages: Seiten der Ausgezeichneten
  position: Seite {number} von {pageCount}
  newer: Neuere
  older: Ältere
earner:
  eyebrow: Badges von
  summary:
    one: Ein Badge von {issuer}. Öffnen Sie es, um die Anforderungen zu sehen und es zu prüfen.
    other: '{count} Badges von {issuer}. Öffnen Sie eines, um die Anforderungen zu sehen und es zu prüfen.'
award:
  title: '{name} hat {badge} erhalten'
  recipient: Verliehen an
  unnamed: Eine Person, deren Name nicht veröffentlicht ist
  issuer: Ausgestellt von
  issued: Ausgestellt am
  expires: Ablaufdatum
  verify: Diese Auszeichnung prüfen
  downloadPng: PNG herunterladen
  narrative: Die Leistung
  evidence: Nachweise
  audience: 'Zielgruppe: {audience}'
  meets: Erfüllt Kriterium {number}
  criteria: Kriterien
  aboutBadge: Mehr über dieses Badge
  id: ID der Auszeichnung
  assertion: Open-Badges-Assertion (JSON)
downloads:
  heading: Zum Mitnehmen
  intro: Diese Auszeichnung gibt es in zwei Fassungen mit gleichem Inhalt. Lehnt eine Website die eine ab, versuchen Sie die andere.
  hostedVersion: Open Badges 2.0
  hostedTitle: Für Badge-Plattformen und Portfolios
  hostedText: Ein Bild, das die Auszeichnung enthält. Laden Sie die Datei selbst hoch, denn in einem Screenshot geht sie verloren.
  hostedPng: Badge-Bild (PNG)
  jws: Signierte Assertion (JWS)
  signedVersion: Open Badges 3.0
  signedTitle: Für digitale Wallets und Hochschulen
  signedText: Ein vom Aussteller signierter Nachweis, an dem jede Änderung auffällt. Wählen Sie ihn, wenn ein Verifiable Credential verlangt wird.
  signedJson: Nachweis als Datei (JSON)
  signedPng: Nachweis als Bild (PNG)
  jwt: Nachweis als Token (JWT)
  verify: Signierten Nachweis prüfen
suspended:
  title: Diese Auszeichnung ist ausgesetzt
  text: '{issuer} hat die Auszeichnung unter dieser Adresse ausgesetzt. Sie ist vorerst nicht gültig und kann wieder in Kraft gesetzt werden.'
revoked:
  title: Diese Auszeichnung wurde widerrufen
  text: '{issuer} hat die Auszeichnung unter dieser Adresse zurückgezogen. Sie ist daher nicht mehr gültig.'
erased:
  title: Diese Auszeichnung ist nicht mehr veröffentlicht
  text: Der Eintrag unter dieser Adresse wurde entfernt und lässt sich nicht mehr prüfen. Das sagt nichts über die Person aus, der er gehörte.
notFound:
  title: Seite nicht gefunden
  text: Unter dieser Adresse gibt es nichts. Wenn Sie einem Link zu einer Auszeichnung gefolgt sind, prüfen Sie, ob er vollständig kopiert wurde, oder bitten Sie erneut darum.
