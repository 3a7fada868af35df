# French, machine-translated from verify.en.yaml and plugins/verify/messages/. Corrections are welcome.
verify:
  title: Vérifier un badge
  lead: Découvrez qui se porte garant d’un badge et s’il est toujours valide. La vérification se fait dans votre navigateur, sans rien téléverser.
  form:
    file: Choisir un fichier de badge
    fileHint: ou le déposer ici. Image, photo d’un code QR, PDF, JSON ou mDoc.
    text: Ou collez son adresse ou son texte
    submit: Vérifier
    checking: Vérification…
    camera: Scanner un code QR
    iacasUnavailable: Les certificats auxquels ce site fait confiance n’ont pas pu être chargés et n’ont donc pas été utilisés. Réessayez.
    nothingGiven: Choisissez d’abord un fichier ou collez une adresse.
    unreadable: Ce fichier n’a pas pu être ouvert. Choisissez-le de nouveau.
  conditions:
    title: Plus d’options
    trust: Émetteurs de confiance
    trustHint: N’accepter que ceux-ci. Un site, un nom d’hôte ou un DID par ligne. Pour un mDoc, collez un certificat PEM ; ceux auxquels ce site fait confiance comptent aussi.
    challenge: Défi
    challengeHint: Pour une présentation issue d’un portefeuille. Le texte à usage unique que vous avez demandé au titulaire de signer.
    domain: Domaine
    domainHint: Pour une présentation. Le site auquel elle doit être destinée.
    optional: Contrôles d’un justificatif compact
    notACertificate: Collez le certificat entier, de la ligne BEGIN CERTIFICATE à la ligne END CERTIFICATE.
    notAnIssuer: "« {entry} » n’est ni un site, ni un nom d’hôte, ni un DID."
  about:
    title: Ce qu’une vérification vous apprend
    real:
      question: "Qui s’en porte garant ?"
      answer: "L’enregistrement, ou la clé qui l’a signé, est relu sur le site même de l’émetteur : une copie modifiée ou inventée ne prouve donc rien. Vous voyez l’adresse de ce site et pouvez décider de lui faire confiance ou non."
    current:
      question: "Est-il toujours valide ?"
      answer: Un badge peut expirer, et son émetteur peut le révoquer. Ces deux points sont vérifiés à l’instant même.
    theirs:
      question: "Appartient-il à cette personne ?"
      answer: N’importe qui peut transmettre un lien ou une image. Après la vérification, saisissez l’adresse e-mail du titulaire pour savoir si le badge lui a été décerné.
  withoutScript:
    title: Cette vérification nécessite JavaScript
    why: Elle se fait dans votre navigateur pour que rien ne soit téléversé. Activez JavaScript sur cette page pour l’utiliser.
    byHand: "Vous pouvez aussi vérifier vous-même l’un de nos badges. Ouvrez la page du badge décerné, qui donne ses dates et indique s’il a été révoqué, et assurez-vous que son adresse commence par :"
  verdicts:
    valid:
      title: Ce badge est valide
      meaning: Le site ci-dessous confirme qu’il a décerné ce badge et ne l’a pas révoqué.
    expired:
      title: Ce badge a expiré
      meaning: Il a bien été décerné, mais il n’est plus valide.
    not-yet-valid:
      title: Ce badge n’est pas encore valide
      meaning: Il a bien été décerné, mais avec une date à venir.
    revoked:
      title: Ce badge a été révoqué
      meaning: Il n’est plus valide et il ne faut pas s’y fier.
    invalid:
      title: Ce badge n’est pas valide
      meaning: "Un contrôle a échoué : il ne faut pas s’y fier."
    not-theirs:
      title: Ce badge ne correspond pas à cette adresse e-mail
      meaning: Vérifiez l’orthographe ou demandez à quelle adresse le badge a été décerné.
    not-trusted:
      title: Il ne provient pas d’un de vos émetteurs de confiance
      meaning: Son garant ne figure pas sur la liste que vous avez fournie.
    no-badge:
      title: Aucun badge trouvé
      meaning: Il n’y avait rien à vérifier ici.
    undetermined:
      title: Ce badge n’a pas pu être vérifié
      meaning: Cela ne veut pas dire qu’il est faux, mais il n’a pas été confirmé.
  credentialVerdicts:
    valid:
      title: Ce justificatif est valide
      meaning: Le site ci-dessous l’a signé et ne l’a pas révoqué.
    expired:
      title: Ce justificatif a expiré
      meaning: Il a bien été émis, mais il n’est plus valide.
    not-yet-valid:
      title: Ce justificatif n’est pas encore valide
      meaning: Il a bien été émis, mais avec une date à venir.
    revoked:
      title: Ce justificatif a été révoqué
      meaning: Il n’est plus valide et il ne faut pas s’y fier.
    invalid:
      title: Ce justificatif n’est pas valide
      meaning: "Un contrôle a échoué : il ne faut pas s’y fier."
    undetermined:
      title: Ce justificatif n’a pas pu être vérifié
      meaning: Cela ne veut pas dire qu’il est faux, mais il n’a pas été confirmé.
  presentationVerdicts:
    valid:
      title: Cette présentation est valide
      meaning: Elle est telle que son auteur l’a signée, et tous ses justificatifs sont valides.
    expired:
      title: Cette présentation a expiré
      meaning: Elle est authentique, mais elle-même ou l’un de ses justificatifs n’est plus valide.
    not-yet-valid:
      title: Cette présentation n’est pas encore valide
      meaning: Elle est authentique, mais elle-même ou l’un de ses justificatifs porte une date à venir.
    revoked:
      title: Cette présentation contient un justificatif révoqué
      meaning: Ce justificatif n’est plus valide et il ne faut pas s’y fier.
    invalid:
      title: Cette présentation n’est pas valide
      meaning: "Un contrôle a échoué : il ne faut pas s’y fier, même si l’un de ses justificatifs est authentique."
    undetermined:
      title: Cette présentation n’a pas pu être vérifiée
      meaning: Cela ne veut pas dire qu’elle est fausse, mais elle n’a pas été confirmée.
  part: Justificatif {number} sur {count}
  codePart: Code QR {number} sur {count}
  partChecks: Afficher les contrôles de ce justificatif
  awardedTo: Attribué à {name}
  awardedToHint: C’est le nom que donne l’émetteur. Comparez-le à celui du certificat ou de la page que l’on vous a montrés.
  claimedName: Nom déclaré de l’émetteur
  vouchedBy: Site qui s’en porte garant
  vouchedByHint: N’importe qui peut utiliser n’importe quel nom. Assurez-vous que cette adresse appartient à l’émetteur attendu.
  signedByKey: Clé qui l’a signé
  signedByKeyMeaning: Il est tel que la clé ci-dessous l’a signé et n’a pas été révoqué.
  signedByKeyHint: Cet émetteur n’est qu’une clé, sans adresse web. N’importe qui peut créer une clé et lui associer n’importe quel nom. Demandez à l’émetteur attendu si cette clé est la sienne.
  signedOnlyMeaning: Le site ci-dessous l’a signé. Tous les contrôles n’ont pas été faits.
  certifiedBy: Certificat qui s’en porte garant
  certifiedByMeaning: Il est tel que son émetteur l’a signé, sous le certificat ci-dessous.
  certifiedByHint: C’est le nom inscrit dans un certificat auquel vous ou ce site faites confiance. Ce n’est pas une adresse web.
  presentedBy: Présentée par
  presentedByHint: Il s’agit du signataire de la présentation. Chacun de ses justificatifs a son propre émetteur.
  claims:
    title: Ce qu’il dit de son sujet
    portrait: Portrait
    unshownPortrait: Fourni dans un format qui ne peut pas être affiché ici
    unverifiedPortrait: Portrait, non vérifié
    unverified: Non vérifié. Ne vous fiez pas à ces déclarations.
  badge:
    unconfirmed: Déclaré, non confirmé
    issuer: Émetteur
    issued: Émis le
    expires: Valide jusqu’au
    criteria: Critères
    readCriteria: Lire les critères
    evidence: Preuves
    alignment: Référentiels
  holder:
    title: "Appartient-il à cette personne ?"
    email: Adresse e-mail du titulaire
    hint: N’importe qui peut transmettre un badge. Vous saurez s’il a été décerné à cette adresse, qui ne quitte jamais votre navigateur.
    submit: Comparer
  choices:
    title: "De quel badge s’agit-il ?"
    lead: Cette page en contient plusieurs. Choisissez celui à vérifier.
    noAddress: Celui-ci n’a pas d’adresse propre et ne peut donc pas être vérifié.
  blocked:
    title: Vérifier depuis un terminal
    why: Votre navigateur n’a pas pu lire {host}. Ce site empêche peut-être les navigateurs de le lire depuis d’autres sites (CORS). Cette commande n’a pas cette limite et fonctionne partout où Badgewright est installé.
    saveAs: Enregistrez d’abord le badge dans un fichier nommé {file}.
    copy: Copier la commande
    copied: Commande copiée.
    selected: La commande est sélectionnée. Copiez-la au clavier ou par le menu.
  extensionsTitle: Informations complémentaires
  endorsements:
    title: Recommandations
    unnamed: Auteur sans nom
    vouchedBy: "Site qui s’en porte garant :"
    unconfirmed: Le badge revendique cette recommandation. Ne vous y fiez pas.
    about:
      award: Recommande cette attribution
      badge: Recommande ce badge
      issuer: Recommande l’émetteur
    verdicts:
      valid: Confirmée
      expired: Expirée
      not-yet-valid: Pas encore valide
      revoked: Retirée
      invalid: Non valide
      undetermined: Non confirmée
  displayer:
    title: Vérification du badge
    hint: Cliquez ou appuyez sur Entrée pour vérifier
    unnamed: Badge numérique
    close: Fermer
    openPage: Le vérifier sur la page de vérification
    unavailable: Le vérificateur n’a pas pu être chargé depuis {host}. Ce site n’autorise peut-être pas d’autres sites à l’utiliser (CORS), ou cette page ne le permet pas. Cela ne dit rien du badge. Suivez le lien ci-dessous pour le vérifier.
  formats:
    ob0.5: Open Badges 0.5
    ob1.0: Open Badges 1.0
    ob1.1: Open Badges 1.1
    ob2: Open Badges 2.0
    ob3: Open Badges 3.0
    h-badge: Badge dans une page web (h-badge)
    vc: Justificatif vérifiable
    vp: Présentation vérifiable
    cwt: Justificatif compact (CBOR Web Token)
    mdoc: Document mobile (mdoc)
  checksTitle: Ce qui a été vérifié
  checkNames:
    input: Élément fourni
    hosted: Enregistrement publié
    badge: Badge
    issuer: Émetteur
    structure: Complétude
    scope: Site de l’émetteur
    signature: Signature
    issuer-key: Clé de l’émetteur
    encoding: Encodage
    certificate: Certificat de l’émetteur
    digests: Intégrité des déclarations
    possession: Appareil du titulaire
    requested: Déclarations demandées
    context: Sens de ses termes
    schema: Schéma déclaré
    trust: Émetteur de confiance
    credential: Justificatif
    holder: Clé de l’auteur de la présentation
    ownership: Appartenance
    challenge: Défi
    domain: Domaine
    h-badge: Badge sur la page
    extension: Informations complémentaires
    endorsement: Recommandation
    revocation: Révocation
    not-before: Date d’émission
    expiry: Expiration
    recipient: Titulaire
  statuses:
    passed: Réussi
    failed: Échoué
    undetermined: Indéterminé
    skipped: Non vérifié
serviceCheck:
  lead: Découvrez qui se porte garant d’un badge et s’il est toujours valide. La vérification se fait dans votre navigateur, sans rien téléverser à moins que vous ne le demandiez.
  title: Faire vérifier par le service de ce site
  why: Votre navigateur n’a pas pu lire {host}. Le service de ce site le pourra peut-être.
  sends: Le bouton envoie à {service} le fichier, le texte ou l’adresse que vous avez fournis, avec vos options. Rien n’y est conservé.
  send: Envoyer à {service}
  madeTitle: Vérifié par le service de ce site
  made: Ce rapport a été établi par {service}, et non par votre navigateur.
  holderHint: N’importe qui peut transmettre un badge. Vous saurez s’il a été décerné à cette adresse. L’adresse e-mail et le badge sont envoyés à {service}, qui ne les conserve pas.
  down: Le service n’a pas répondu. Le rapport ci-dessus est inchangé. Réessayez plus tard.
  busy: Le service est occupé. Le rapport ci-dessus est inchangé. Réessayez dans quelques minutes.
