toWallet:
  title: Ajouter à un portefeuille
  lead: Votre application de portefeuille reçoit sa propre copie signée de ce badge. Elle vous permet de prouver qu’il est à vous.
  early: Le site n’affiche pas encore ce badge, ou sa dernière modification. Vous pouvez déjà l’ajouter, mais votre portefeuille ne pourra peut-être pas le vérifier d’ici là.
  which: Quel portefeuille utilisez-vous ?
  vc-api:
    name: Learner Credential Wallet
    hint: Un scan, sans rien saisir.
  openid4vci:
    name: LearnCard ou un autre portefeuille
    hint: Un scan et un court numéro à saisir. Un autre portefeuille doit accepter Open Badges 3.0 par OpenID4VCI.
  others: Apple Wallet, Google Wallet, Microsoft Authenticator et les portefeuilles d’identité de l’UE n’acceptent pas ce type de badge.
  scan:
    title: Scannez ceci avec votre portefeuille
    lead: Ouvrez votre application de portefeuille et scannez le code pour ajouter {badge}.
    qr: Code QR pour votre portefeuille
    here: Votre portefeuille est sur cet appareil ?
    open: Ouvrir dans mon portefeuille
    code: Afficher le numéro que demande votre portefeuille
    brief: Le code sert une fois, pendant {count} minutes.
    secret: Ne le montrez et ne l’envoyez à personne.
    again: Créer un nouveau code
refusals:
  not-signed:
    title: Ce site ne signe pas ses badges
    lead: Les portefeuilles n’acceptent que des badges signés. L’émetteur peut activer la signature.
  no-signing-key:
    title: Les badges ne peuvent pas être ajoutés à un portefeuille pour le moment
    lead: Il manque au service la clé de signature de l’émetteur. Prévenez l’émetteur.
  award-unknown:
    title: Ce badge n’existe pas
    lead: Il n’a jamais été attribué, ou il a été effacé.
  award-revoked:
    title: Ce badge a été révoqué
    lead: L’émetteur l’a retiré, il ne peut donc pas aller dans un portefeuille.
  award-suspended:
    title: Ce badge est suspendu
    lead: Il pourra aller dans un portefeuille quand l’émetteur l’aura rétabli.
  award-expired:
    title: Ce badge a expiré
    lead: Seul un badge encore valide peut aller dans un portefeuille.
  other-holder:
    title: Ce badge appartient à un autre portefeuille
    lead: L’émetteur l’a lié à un portefeuille. Utilisez celui-là, ou demandez à l’émetteur de le changer.
  standing-unknown:
    title: Le badge ne peut pas être vérifié pour le moment
    lead: Le service ne peut pas savoir s’il est encore valide. Réessayez dans quelques minutes.
  spent-wallet-link:
    title: Ce code ne fonctionne plus
    lead: Il sert une fois, pendant quelques minutes. Créez-en un nouveau sur la page de votre badge.
  no-presentation:
    title: Le portefeuille a envoyé autre chose
    lead: Envoyez {} pour commencer, ou une Verifiable Presentation signée, en JSON.
  unsupported-holder:
    title: Ce type de portefeuille ne peut pas être utilisé
    lead: Son identifiant doit être un did:key ou un did:jwk.
  holder-unproved:
    title: Le portefeuille n’a pas pu prouver son identité
    lead: Sa signature est fausse, ou a été faite pour un autre code ou un autre site. Créez un nouveau code et réessayez.
