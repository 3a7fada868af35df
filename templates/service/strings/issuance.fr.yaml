# Machine-translated from issuance.en.yaml, and not reviewed by a native speaker.
issuance:
  cancel: Annuler
  sameDevice: Ouvrez le lien sur l’appareil où se trouve {wallet}.
  address:
    title: Ajouter un badge à votre portefeuille
    lead: '{wallet} demande votre badge. Confirmez d’abord votre adresse e-mail.'
  none:
    title: Il n’y a rien à ajouter
    lead: Nous n’avons pas trouvé ce badge pour {email}. Il a peut-être été décerné à une autre de vos adresses e-mail.
  consent:
    title: Ajouter ce badge à {wallet} ?
    lead: '{wallet} reçoit une copie de votre badge, avec tout ce que montre sa page, et pourra le présenter comme le vôtre.'
    which: Lequel ?
    award: Décerné
    'yes': Ajouter à mon portefeuille
    warning: Ne continuez que si vous venez de le demander dans votre propre portefeuille.
  mail:
    subject: Ajoutez votre badge de {issuer} à {wallet}
    text: Quelqu’un a demandé à ajouter un badge de {issuer} à {wallet}. Si c’est vous, ouvrez ce lien sur l’appareil où se trouve le portefeuille. Il sert une seule fois, pendant {minutes} minutes.
    button: Continuer
refusals:
  unregistered-wallet:
    title: Ce portefeuille est inconnu ici
    lead: L’émetteur n’a pas enregistré ce portefeuille ou son adresse de retour. Connectez-vous et ajoutez le badge depuis sa page, ou écrivez à l’émetteur.
  not-for-wallet:
    title: Ce badge ne peut pas être ajouté
    lead: Il n’est pas à vous, ou n’est plus valable. Le portefeuille n’a rien reçu.
  spent-consent-link:
    title: Ce lien ne fonctionne plus
    lead: Un lien sert une seule fois, pendant 15 minutes. Recommencez dans votre portefeuille.
