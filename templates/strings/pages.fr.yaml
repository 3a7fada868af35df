# French, machine-translated from pages.en.yaml. To correct a text, put its key in templates/strings/fr.yaml in your own site.
layout:
  skip: Aller au contenu
  languages: Langue
  badges: Badges
  allBadges: Voir tous les badges
  verify: Vérifier un badge
  about: Ce sont des Open Badges. Tout le monde peut les vérifier, sans compte.
  homePage: Site web
  contact: Contacter l’émetteur
  feed: Flux
feeds:
  badges: Badges proposés
  awards: Attributions récentes
catalog:
  title: Badges
  eyebrow: Badges délivrés par
  emptyTitle: Aucun badge pour le moment
  empty: Aucun badge n’est proposé actuellement. Suivez le flux pour découvrir les prochains.
  search: Rechercher un badge
  tags: Filtrer par mot-clé
  allTags: Tous
  moreTags: Plus de mots-clés
  matches:
    one: '{shown} sur {count} badge'
    many: '{shown} sur {count} badges'
    other: '{shown} sur {count} badges'
  noMatchTitle: Aucun badge ne correspond
  noMatch: Essayez avec moins de mots, ou un autre mot-clé.
  reset: Afficher tous les badges
badge:
  eyebrow: Badge
  archivedEyebrow: Badge archivé
  archived: Ce badge n’est plus proposé. L’archivage ne change rien aux attributions déjà faites.
  image: Le badge {badge}
  awarded:
    one: Attribué {count} fois
    many: Attribué {count} fois
    other: Attribué {count} fois
  notAwarded: Pas encore attribué
  validFor: Durée de validité
  version: Version
  versionNumber: Version {version}
  tags: Mots-clés
  criteria: Ce qu’il faut accomplir
  howToEarn: Comment l’obtenir
  rarity: Rareté
  share: Détenu par {percent} des titulaires de cet émetteur
  alignment: Référentiels associés
  location: Lieu
  coordinates: Latitude {latitude}, longitude {longitude}
  related: Autres versions
extensions:
  apply: Faire une demande
  applyForBadge: Demander ce badge
  accessibility: Accessibilité
  features: Fonctionnalités
  hazards: Risques
  controls: Commandes
  api: Compatible avec
  more: En savoir plus
  details: Détails
  license: Licence
  originalCreator: Créateur d’origine
  endorsements: Recommandations
  unchecked: L’émetteur indique ces adresses. Cette page n’a vérifié ni leur auteur ni leur contenu.
  'yes': Oui
  'no': Non
duration:
  day:
    one: '{count} jour'
    many: '{count} jours'
    other: '{count} jours'
  week:
    one: '{count} semaine'
    many: '{count} semaines'
    other: '{count} semaines'
  month:
    one: '{count} mois'
    many: '{count} mois'
    other: '{count} mois'
  year:
    one: '{count} an'
    many: '{count} ans'
    other: '{count} ans'
roll:
  title: '{badge} : titulaires, page {number}'
  heading: Titulaires
  empty: Personne n’a encore obtenu ce badge.
  beFirst: Pourquoi pas vous ?
  unlisted:
    one: Une attribution ne figure pas ici. Son titulaire dispose d’un lien à partager.
    many: '{count} attributions ne figurent pas ici. Chaque titulaire dispose d’un lien à partager.'
    other: '{count} attributions ne figurent pas ici. Chaque titulaire dispose d’un lien à partager.'
  pages: Pages de titulaires
  position: Page {number} sur {pageCount}
  newer: Plus récents
  older: Plus anciens
earner:
  eyebrow: Badges obtenus par
  summary:
    one: Un badge délivré par {issuer}. Ouvrez-le pour voir ce qu’il a exigé et le vérifier.
    many: '{count} badges délivrés par {issuer}. Ouvrez-en un pour voir ce qu’il a exigé et le vérifier.'
    other: '{count} badges délivrés par {issuer}. Ouvrez-en un pour voir ce qu’il a exigé et le vérifier.'
award:
  title: '{name} a obtenu {badge}'
  recipient: Attribué à
  unnamed: Une personne dont le nom n’est pas publié
  issuer: Délivré par
  issued: Délivré le
  expires: Date d’expiration
  verify: Vérifier cette attribution
  downloadPng: Télécharger le PNG
  narrative: Ce qui a été accompli
  evidence: Preuves
  audience: 'Public : {audience}'
  meets: Répond au critère {number}
  criteria: Critères
  aboutBadge: En savoir plus sur ce badge
  id: Identifiant de l’attribution
  assertion: Assertion Open Badges (JSON)
downloads:
  heading: Emportez-le
  intro: Cette attribution existe en deux versions qui disent la même chose. Si un site refuse l’une, essayez l’autre.
  hostedVersion: Open Badges 2.0
  hostedTitle: Pour les sites de badges et les portfolios
  hostedText: Une image qui contient l’attribution. Envoyez le fichier lui-même, car une capture d’écran la perd.
  hostedPng: Image du badge (PNG)
  jws: Assertion signée (JWS)
  signedVersion: Open Badges 3.0
  signedTitle: Pour les portefeuilles numériques et les universités
  signedText: Une attestation signée par l’émetteur, où toute modification se voit. Choisissez-la si l’on vous demande un Verifiable Credential.
  signedJson: Fichier de l’attestation (JSON)
  signedPng: Image de l’attestation (PNG)
  jwt: Jeton de l’attestation (JWT)
  verify: Vérifier l’attestation signée
suspended:
  title: Cette attribution est suspendue
  text: '{issuer} a suspendu l’attribution publiée à cette adresse. Elle n’est pas valide pour le moment et pourra être rétablie.'
revoked:
  title: Cette attribution a été révoquée
  text: '{issuer} a retiré l’attribution qui se trouvait à cette adresse. Elle n’est donc plus valide.'
erased:
  title: Cette attribution n’est plus publiée
  text: L’enregistrement qui se trouvait à cette adresse a été supprimé et ne peut plus être vérifié. Cela ne dit rien de la personne qui le détenait.
notFound:
  title: Page introuvable
  text: Il n’y a rien à cette adresse. Si vous avez suivi un lien vers une attribution, vérifiez qu’il a été copié en entier, ou redemandez-le à son expéditeur.
