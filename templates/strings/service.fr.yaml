# Machine-translated from service.en.yaml, and not reviewed by a native speaker.
service:
  mine: Vos badges
  lost: Vous avez perdu le lien vers l’un de vos badges ?
  proof: Demander au portefeuille d’une personne de prouver qu’un badge est le sien
  send: M’envoyer un lien
  otherwise: Vous pouvez aussi envoyer votre demande à l’émetteur d’une autre façon.
  next:
    claim: 'Nous vous envoyons un lien par e-mail pour vérifier que l’adresse est la vôtre. Ouvrez-le et confirmez : le badge est à vous.'
    application: Nous vous envoyons un lien par e-mail pour vérifier que l’adresse est la vôtre. Après votre confirmation, un mentor évaluera votre travail.
  answers:
    check-email: Consultez vos e-mails. Nous avons envoyé un lien à {email}. Ouvrez-le dans les 15 minutes pour terminer. S’il n’arrive pas, regardez dans les indésirables.
    unknown-code: Ce code est inconnu. Vérifiez chaque caractère, ou demandez-en un nouveau à l’émetteur.
    used-code: 'Ce code a déjà été utilisé. Demandez-en un nouveau à l’émetteur. Si c’est vous qui l’avez utilisé, regardez ici :'
    expired-code: Ce code a expiré. Demandez-en un nouveau à l’émetteur.
    closed-badge: Ce badge n’est plus proposé. Renseignez-vous auprès de l’émetteur.
    bad-email: Saisissez une adresse e-mail complète, comme name@example.com.
    address-in-text: Votre nom ou un lien contient une adresse e-mail, qui serait publiée. Retirez-la et réessayez.
    bad-evidence: Une partie de vos preuves n’a pas pu être lue. Vérifiez chaque lien, choisissez à nouveau chaque image et écrivez quelques mots sur chacune.
    too-large: C’est trop volumineux pour un seul envoi. Retirez une image ou remplacez-la par un lien, puis réessayez.
    too-many: Il y a eu trop de tentatives. Si vous avez déjà demandé un lien, regardez dans vos e-mails et vos indésirables. Sinon, patientez quelques minutes.
    down: Nous n’avons pas pu vous envoyer de lien pour le moment. Votre saisie est conservée. Réessayez dans un instant, ou choisissez une autre façon ci-dessous.
