# Machine-translated from proof.en.yaml, and not reviewed by a native speaker.
proof:
  ask:
    title: Demander une preuve à un portefeuille
    lead: N’importe qui peut copier le lien d’un badge. Seul le portefeuille de son titulaire peut prouver qu’il lui appartient.
    badge: Un badge
    which: Quel badge ?
    hint: La personne a besoin d’un portefeuille qui contient ce badge et répond aux demandes, comme LearnCard.
    other: Afficher un code QR
    same: Utiliser un portefeuille sur cet appareil
    unsigned: Cet émetteur n’a pas encore de badges pour les portefeuilles.
    claims: Que demander
    claimsHint: Ne demandez que le nécessaire. Le portefeuille est informé que vous ne le conserverez pas.
    signIn: Le personnel peut se connecter pour demander un permis de conduire mobile
    noWallet: Pas de portefeuille ? Vérifiez plutôt le lien ou le fichier d’un badge
    noBadge: Choisissez un badge dans la liste.
    noClaim: Choisissez au moins un élément à demander.
    noReader: Le service n’est pas configuré pour demander des permis. La personne qui le gère en trouvera la raison dans son journal.
  licence:
    title: Un permis de conduire mobile
    'true': Oui
    'false': Non
    withheld: Non partagé
    unshown: Ne peut pas être affiché ici
  states:
    scan:
      title: Faites scanner ce code avec le portefeuille
      lead: Le code fonctionne une fois, pendant {minutes} minutes. Le résultat s’affichera ici.
    open:
      title: Ouvrez votre portefeuille
      lead: Le lien fonctionne une fois, pendant {minutes} minutes. Votre portefeuille vous ramène au résultat.
    badge:
      title: Le badge est prouvé
      lead: Le badge est authentique et valide, et il a été délivré au portefeuille qui vient de répondre.
    licence:
      title: Le permis est authentique
      lead: Une autorité de confiance l’a délivré à l’appareil qui vient de répondre. Lisez chaque réponse ci-dessous.
    failed:
      title: Rien n’a été prouvé
    refused:
      title: Rien n’a été partagé
    expired:
      title: Le délai est écoulé
      lead: Aucun portefeuille n’a répondu à temps. Rien n’a été prouvé.
    answered:
      title: Un portefeuille a répondu
      lead: Le résultat figure sur la page que le portefeuille ouvre dans ce navigateur. S’il n’en a ouvert aucune, rien n’est prouvé ici. Redemandez.
  reasons:
    declined: La personne a refusé, ou son portefeuille ne contient pas ce que vous avez demandé.
    malformed: La réponse du portefeuille est illisible.
    mismatch: La réponse ne correspond pas à cette demande. Il peut s’agir de la copie d’une réponse antérieure.
    invalid: Ce que le portefeuille a présenté n’est pas valide. Sa signature ne tient pas.
    undetermined: La réponse n’a pas pu être vérifiée. Cela ne signifie pas qu’elle est fausse. Réessayez plus tard.
    other-issuer: Ce que le portefeuille a présenté vient d’un émetteur qui n’est pas accepté ici.
    other-credential: Le portefeuille a présenté autre chose que ce que vous avez demandé.
    not-owned: Le portefeuille a présenté une copie qui ne lui a pas été délivrée. Le titulaire d’un badge peut se connecter ici et y ajouter sa propre copie.
    revoked: L’émetteur l’a révoqué.
    suspended: L’émetteur l’a suspendu.
    expired: Il a expiré.
    not-yet-valid: Il n’est pas encore valide.
  limits:
    title: Ce que cela ne prouve pas
    person: Qui utilise le portefeuille. Si cela compte, comparez le nom ou le portrait avec la personne.
    relay: Que le portefeuille est ici avec vous. Une photo du code QR peut être envoyée à quelqu’un d’autre.
    revocation: Que le permis n’a pas été retiré. Cela n’est pas vérifié.
  code: Code QR à scanner avec le portefeuille
  open: Ouvrir le portefeuille
  waiting: En attente du portefeuille
  asked: Demandé
  badge: Badge
  earner: Attribué à
  noName: Aucun nom n’est enregistré
  issuer: Délivré par
  again: Redemander
  kept: Seul ce navigateur reçoit le résultat. Le service l’oublie après {minutes} minutes.
refusals:
  proof-busy:
    title: Trop de demandes sont en cours
    lead: Réessayez dans quelques minutes.
  proof-gone:
    title: Il n’y a pas de résultat ici
    lead: Un résultat est conservé quelques minutes, et seulement pour le navigateur qui l’a demandé. Si votre portefeuille a ouvert un autre navigateur, recommencez dans celui-ci. Si quelqu’un vous a envoyé la demande, il n’obtient rien tant que vous ne transmettez pas ce lien.
