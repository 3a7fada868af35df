# Machine-translated from qr.en.yaml, and not reviewed by a native speaker.
qr:
  camera:
    title: 'QR-Code scannen'
    asking: 'Warten auf die Kamera. Erlauben Sie den Zugriff, falls Ihr Browser fragt.'
    aim: 'Halten Sie den QR-Code ins Bild. Die Aufnahme bleibt auf diesem Gerät.'
    close: 'Schließen'
    refused: 'Diese Seite darf die Kamera nicht verwenden. Erlauben Sie es in den Browsereinstellungen für diese Website oder wählen Sie ein Foto des Codes.'
    missing: 'Es wurde keine Kamera gefunden. Wählen Sie stattdessen ein Foto des Codes.'
    failed: 'Die Kamera ließ sich nicht verwenden. Schließen Sie andere Apps, die sie nutzen, und versuchen Sie es erneut, oder wählen Sie ein Foto des Codes.'
checks:
  qr.found: 'Gelesene QR-Codes: {count}.'
  qr.none: 'In dieser Datei ließ sich kein QR-Code lesen. Falls sie einen enthält, versuchen Sie ein schärferes Bild aus der Nähe.'
  qr.foreign: 'Dieser QR-Code enthält weder einen Nachweis noch eine Webadresse.'
  qr.part: 'QR-Code {number}: {finding}'
  qr.left-out: 'QR-Code {number} führte zu keinem Nachweis und zählt nicht.'
  qr.too-many-pixels: 'Das Bild hat über {limit} Megapixel. Schneiden Sie es auf den QR-Code zu.'
  qr.too-many-pages: 'Das PDF hat über {limit} Seiten. Geben Sie nur die Seite mit dem QR-Code an.'
  qr.too-many-codes: 'Die Datei enthält über {limit} QR-Codes. Geben Sie weniger auf einmal an.'
  qr.out-of-time: 'Die Suche nach QR-Codes dauerte über {limit} Sekunden. Geben Sie ein Bild nur des Codes an.'
  qr.pdf-locked: 'Das PDF verlangt ein Passwort. Öffnen Sie es und geben Sie ein Bildschirmfoto des QR-Codes an.'
  qr.pdf-damaged: 'Das PDF ist beschädigt oder unvollständig. Laden Sie es erneut herunter.'
  qr.picture-format: 'Diese Art von Bild lässt sich nicht lesen. Speichern Sie es als JPEG oder PNG.'
