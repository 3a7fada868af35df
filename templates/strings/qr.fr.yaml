# Machine-translated from qr.en.yaml, and not reviewed by a native speaker.
qr:
  camera:
    title: 'Scanner un code QR'
    asking: 'En attente de la caméra. Autorisez-la si votre navigateur le demande.'
    aim: 'Placez le code QR dans le cadre. L’image reste sur cet appareil.'
    close: 'Fermer'
    refused: 'Cette page n’a pas accès à la caméra. Autorisez-la dans les réglages du navigateur pour ce site, ou choisissez une photo du code.'
    missing: 'Aucune caméra n’a été trouvée. Choisissez plutôt une photo du code.'
    failed: 'La caméra n’a pas pu être utilisée. Fermez les autres applications qui l’utilisent et réessayez, ou choisissez une photo du code.'
checks:
  qr.found: 'Codes QR lus : {count}.'
  qr.none: 'Aucun code QR n’a pu être lu dans ce fichier. S’il en contient un, essayez une image plus nette et plus rapprochée.'
  qr.foreign: 'Ce code QR ne contient ni attestation ni adresse web.'
  qr.part: 'Code QR {number} : {finding}'
  qr.left-out: 'Le code QR {number} ne mène à aucune attestation et ne compte pas.'
  qr.too-many-pixels: 'L’image dépasse {limit} mégapixels. Recadrez-la sur le code QR.'
  qr.too-many-pages: 'Le PDF dépasse {limit} pages. Ne donnez que la page du code QR.'
  qr.too-many-codes: 'Le fichier contient plus de {limit} codes QR. Donnez-en moins à la fois.'
  qr.out-of-time: 'La recherche de codes QR a dépassé {limit} secondes. Donnez une image du code seul.'
  qr.pdf-locked: 'Le PDF demande un mot de passe. Ouvrez-le et donnez une capture d’écran du code QR.'
  qr.pdf-damaged: 'Le PDF est endommagé ou incomplet. Téléchargez-le à nouveau.'
  qr.picture-format: 'Ce type d’image ne peut pas être lu. Enregistrez-la en JPEG ou en PNG.'
