# Machine-translated from forms.en.yaml, and not reviewed by a native speaker.
claim:
  title: Demander un badge
  lead: Vous avez reçu un code ? Saisissez-le pour voir votre badge et le demander à l’émetteur.
  withoutScript: 'Cette page a besoin de JavaScript pour chercher un code. Vous pouvez aussi envoyer votre code et votre nom, en précisant si vous voulez figurer dans la liste publique, à :'
  code: Code
  find: Trouver mon badge
  looking: Recherche de votre badge…
  unknown: Ce code est inconnu. Vérifiez chaque caractère. Si vous venez de le recevoir, réessayez plus tard.
  expired: Ce code a expiré. Demandez-en un nouveau à l’émetteur.
  unavailable: Les codes n’ont pas pu être chargés. Vérifiez votre connexion et réessayez.
  notYet: Le badge n’est pas encore à vous. Vous le recevrez quand l’émetteur aura accepté votre demande.
  subject: 'Demande de badge : {badge}'
application:
  title: Postuler à ce badge
  lead: Montrez votre travail par des liens ou des images, et expliquez chacun. Si vous obtenez le badge, vos preuves seront publiées avec lui.
  withoutScript: 'Le formulaire a besoin de JavaScript. Vous pouvez aussi envoyer votre nom, le nom de ce badge et vos preuves, avec quelques mots sur chacune, à :'
  evidence: Preuve
  numbered: Preuve {number}
  link: Un lien
  image: Une image
  url: Adresse web
  badUrl: Saisissez une adresse web, comme https://example.org/my-work.
  file: Fichier image
  fileHint: L’image est réduite sur votre appareil, et les données de lieu et d’appareil photo sont retirées.
  preview: L’image choisie
  preparing: Préparation de l’image…
  badImage: Ce fichier n’a pas pu être lu comme une image. Choisissez un JPEG, un PNG ou un WebP.
  reflection: Qu’avez-vous fait, et qu’avez-vous appris ?
  noReflection: Écrivez quelques mots sur cette preuve.
  add: Ajouter une preuve
  remove: Retirer cette preuve
  notYet: Vous recevrez le badge quand un mentor aura évalué votre travail et que l’émetteur l’aura accepté.
  subject: 'Candidature au badge : {badge}'
request:
  name: Votre nom (facultatif)
  nameHint: Tel qu’il doit apparaître sur la page de votre badge.
  email: Votre adresse e-mail
  emailHint: Le badge est lié à cette adresse, qui n’est jamais publiée en clair.
  badEmail: Saisissez une adresse e-mail complète, comme name@example.com.
  listed: Me faire figurer publiquement parmi les titulaires de ce badge
  post: Envoyer la demande
  postAgain: Envoyer à nouveau
  mail: Envoyer par e-mail
  file: Enregistrer un fichier
  endpoint: '« Envoyer la demande » utilise le service de formulaires choisi par l’émetteur :'
  sending: Envoi…
  sent: Votre demande a été envoyée. Vous recevrez le badge quand l’émetteur l’aura acceptée.
  refused: Le service de formulaires n’a pas pris votre demande. Votre saisie est conservée. Envoyez-la par e-mail ou enregistrez un fichier.
  unconfirmed: 'Nous n’avons pas pu confirmer l’arrivée de votre demande. Elle est peut-être arrivée : un nouvel envoi pourrait créer un doublon. Par précaution, envoyez-la par e-mail ou enregistrez un fichier.'
  mailOpened: 'Il reste une étape : envoyez le message qui s’ouvre dans votre messagerie. Si rien ne s’ouvre, copiez le texte ci-dessous dans un e-mail à :'
  mailText: Texte de l’e-mail
  mailIntro: Merci de ne pas modifier les lignes ci-dessous.
  saved: 'Il reste une étape : joignez le fichier enregistré, {file}, à un e-mail à :'
  savedInstead: 'Les images et les longs textes ne tiennent pas dans un e-mail prérempli. Votre demande a donc été enregistrée sous {file}. Joignez ce fichier à un e-mail à :'
