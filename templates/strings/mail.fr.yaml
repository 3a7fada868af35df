# Machine-translated from mail.en.yaml, and not reviewed by a native speaker.
mail:
  hello: 'Bonjour,'
  helloName: 'Bonjour {name},'
  response: 'Votre mentor a écrit :'
  award:
    subject: 'Votre badge de {issuer} : {badge}'
    awarded: '{issuer} vous a décerné le badge « {badge} » le {issued}.'
    validThrough: 'Il est valable jusqu’au {expires} inclus.'
    page: 'Votre badge a sa propre page :'
    share: 'Partagez ce lien, ou ajoutez le badge à LinkedIn depuis cette page. Toute personne qui l’ouvre peut vérifier que le badge est authentique. Aucun compte n’est nécessaire.'
    image: 'L’image jointe contient le badge. Conservez le fichier tel quel : vous pouvez l’importer dans tout service qui lit les Open Badges.'
    contact: 'En cas d’erreur, ou pour faire retirer le badge, écrivez à {email}.'
  reminder:
    subject: 'Votre badge expire bientôt : {badge}'
    validThrough: 'Votre badge « {badge} » de {issuer} est valable jusqu’au {expires} inclus. Ensuite, sa page indiquera qu’il a expiré :'
    renew: 'Pour le renouveler, écrivez à {email}. Voici ce que demande ce badge :'
  review:
    subject: 'Votre candidature auprès de {issuer} : {badge}'
    notYet: 'Un mentor a examiné votre travail pour le badge « {badge} ». Il ne permet pas encore de l’obtenir.'
    missing: 'Il reste à démontrer :'
    again: 'Vous pouvez présenter une nouvelle candidature :'
    contact: 'Pour toute question, ou pour faire supprimer votre candidature, écrivez à {email}.'
