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
checks:
  input.empty: Il n’y a rien à vérifier. Fournissez l’adresse, l’image ou le fichier d’un badge.
  input.unrecognised: Ceci n’est pas un badge. Fournissez l’adresse web, l’image d’origine ou le fichier d’un badge.
  input.nothing-at: Il n’y a aucun badge à l’adresse {url}.
  input.broken-json: Ce texte est tronqué ou endommagé. Copiez-le de nouveau en entier, ou utilisez l’adresse du badge.
  input.unsupported: C’est peut-être un justificatif, mais pas d’un type que ce vérificateur sait contrôler.
  input.too-large: Cela dépasse les {megabytes} Mo que lit le vérificateur.
  input.too-deep: Cela mène d’une adresse à l’autre sans aboutir à un badge.
  input.interrupted: Le vérificateur n’a pas pu terminer. Cela ne dit rien du badge. Veuillez réessayer.
  image.baked: L’image contient des données de badge.
  image.not-baked: "Cette image ne contient aucune donnée de badge. Les captures d’écran et les copies redimensionnées les perdent : demandez le fichier d’origine ou l’adresse du badge."
  image.not-an-image: Ce n’est pas une image PNG ou SVG. Demandez le fichier d’origine ou l’adresse du badge.
  image.truncated: Cette image est tronquée. Téléchargez-la de nouveau ou demandez l’adresse du badge.
  image.malformed: Cette image est endommagée. Demandez le fichier d’origine ou l’adresse du badge.
  image.bad-crc: "Cette image a été modifiée ou endommagée après sa création : sa somme de contrôle est fausse. Demandez le fichier d’origine."
  image.compressed: Les données de badge de cette image sont compressées, ce que la norme interdit. Demandez l’adresse du badge.
  image.bad-encoding: Le texte de cette image n’est pas dans un encodage lisible. Demandez le fichier d’origine ou l’adresse du badge.
  page.links-assertion: La page renvoie à l’enregistrement d’un badge décerné.
  page.elsewhere: La page ne vient pas du site qui conserve l’enregistrement. Fiez-vous aux informations affichées ici, et non à ce que dit la page.
  page.no-badge: Cette page ne contient aucun badge décerné. Utilisez la page du badge d’une personne précise.
  page.no-such-badge: "Cette page n’a aucun badge nommé « {fragment} »."
  page.several: Cette page contient {count} badges. Ouvrez celui qui vous intéresse et utilisez son adresse.
  page.saved: Une copie enregistrée de cette page n’indique pas sa provenance. Utilisez son adresse web.
  fetch.not-found: "Rien n’a été trouvé à l’adresse {url}. Le document a peut-être été déplacé ou supprimé : l’émetteur le saura."
  fetch.gone: Le document à l’adresse {url} a été supprimé.
  fetch.status: Le site a répondu par une erreur ({status}) pour {url}. Réessayez plus tard.
  fetch.unreachable: Aucune réponse de {url}. Le site est peut-être en panne, ou n’autorise pas les pages d’autres sites à le lire (CORS).
  fetch.timeout: La réponse de {url} a pris trop de temps. Réessayez plus tard.
  fetch.too-large: Le document à l’adresse {url} est trop volumineux pour être vérifié.
  fetch.too-many: "Ce badge renvoie à trop de documents : {url} n’a donc pas été lu."
  fetch.refused: Le vérificateur n’ouvre pas les adresses telles que {url}.
  fetch.private: "L’adresse {url} se trouve sur cet ordinateur ou son réseau privé : elle n’a donc pas été ouverte."
  fetch.offline: L’adresse {url} est inaccessible, car cette vérification se fait hors ligne.
  fetch.redirects: L’adresse {url} redirige sans fin.
  fetch.not-json: Le document à l’adresse {url} ne contient pas de données de badge lisibles.
  structure.complete: Il contient tout ce qu’exige la norme {standard}.
  structure.missing: "Il manque des informations obligatoires pour tout badge : {fields}."
  structure.malformed: "Certaines informations n’ont pas la forme exigée par la norme : {fields}."
  revocation.not-revoked: L’émetteur ne l’a pas révoqué.
  revocation.revoked: L’émetteur a révoqué ce badge.
  revocation.revoked-because: "L’émetteur a révoqué ce badge. Le motif indiqué est « {reason} »."
  revocation.unreadable-list: La liste des badges révoqués de l’émetteur est illisible.
  dates.issued: Il a été émis le {date}.
  dates.not-yet: Il ne prend effet que le {date}.
  dates.never-expires: Il n’expire pas.
  dates.expires: Il est valide jusqu’au {date}.
  dates.expired: Il a expiré le {date}.
  dates.backwards: Sa date d’expiration précède sa date d’émission.
  recipient.not-asked: "Aucune adresse e-mail n’a été fournie : son titulaire n’a donc pas été vérifié."
  recipient.match: Il a été décerné à l’adresse e-mail fournie.
  recipient.mismatch: Il n’a pas été décerné à l’adresse e-mail fournie. Le titulaire en a peut-être utilisé une autre.
  recipient.not-email: "Il ne désigne pas son titulaire par une adresse e-mail : celle fournie n’a donc pas pu être comparée."
  recipient.none: Il ne donne ni adresse ni identifiant pour son titulaire, qui ne peut donc pas être vérifié.
  recipient.did-match: Il a été décerné au DID fourni.
  recipient.did-mismatch: Il n’a pas été décerné au DID fourni.
  recipient.not-did: "Il ne désigne pas son titulaire par un DID : celui fourni n’a donc pas pu être comparé."
  ob2.hosted: L’enregistrement de ce badge a été lu à l’adresse {url}.
  ob2.no-address: Il ne donne aucune adresse web où le vérifier.
  ob2.signature-missing: Il se dit signé, mais n’est accompagné d’aucune signature.
  ob2.not-an-award: Ceci décrit un badge ou un émetteur. Ce n’est pas un badge décerné à quelqu’un.
  ob2.other-id: Le document à l’adresse {url} revendique une autre adresse, qui ne le confirme pas.
  ob2.moved: "Le document à l’adresse {url} indique {id} comme adresse : c’est donc celle-ci qui a été lue."
  ob2.copy-differs: La copie fournie diffère de l’enregistrement publié. C’est ce dernier qui est affiché ici.
  ob2.badge-found: La description du badge a été lue à l’adresse {url}.
  ob2.badge-unlinked: Il ne donne aucune adresse web pour le badge décerné.
  ob2.issuer-found: Le profil de l’émetteur a été lu à l’adresse {url}.
  ob2.issuer-unlinked: "Il ne donne aucune adresse web pour le profil de l’émetteur : rien ne le rattache donc à celui-ci."
  ob2.no-issuer-email: L’émetteur ne donne aucune adresse de contact.
  scope.inside: L’enregistrement est publié là où l’émetteur {url} conserve ses badges.
  scope.outside: Il désigne l’émetteur {issuer}, mais celui-ci ne se porte pas garant de {url}.
  scope.redirected: Son adresse mène à {url}, que l’émetteur ne déclare pas comme sienne.
  scope.no-https: "La connexion à {url} n’est pas chiffrée : sa réponse a pu être modifiée en chemin."
  proof.none: "Il ne porte aucune signature : n’importe qui a pu l’écrire."
  proof.intact: Rien n’y a changé depuis sa signature.
  proof.malformed: Sa signature est incomplète ou endommagée ({field}). Demandez le fichier d’origine.
  proof.wrong-purpose: Il a été signé dans un autre but que celui requis ici ({purpose}).
  proof.expired: Sa signature a expiré le {date}.
  proof.broken-chain: Sa signature repose sur une signature antérieure ({id}) qui a été supprimée.
  proof.too-complex: Il est trop volumineux ou trop complexe pour que sa signature soit vérifiée.
  proof.unread: Sa signature n’a pas pu être vérifiée, car on ne sait pas exactement ce qui a été signé.
  proof.others-failed: Il porte aussi une signature non valide. Une seule bonne signature suffit.
  context.defined: Chacune de ses déclarations est définie et couverte par la signature.
  context.as-written: La signature couvre chacune de ses déclarations, exactement telle qu’elle est écrite.
  context.unreachable: Les définitions de ses termes n’ont pas pu être lues à l’adresse {url}.
  context.undefined: "Il contient un élément que sa signature ne peut pas couvrir, car rien ne le définit : {term}."
  context.invalid: Les définitions de ses termes sont erronées ou contradictoires ({reason}).
  context.disguised: Il est rédigé de façon à se lire autrement que ce qui a été signé ({term}).
  context.renamed: "Le libellé « {term} » n’est pas couvert par la signature, contrairement à la valeur qui l’accompagne."
  key.listed: La clé figure à l’adresse {url} parmi celles autorisées à le signer.
  key.is-identifier: La clé est celle que représente {controller}.
  key.untied: "Rien ne montre que la clé appartient à {controller} : n’importe qui a pu le signer."
  key.no-controller: "Il n’indique pas qui devait le signer : n’importe qui a pu le faire."
  key.not-found: La clé qu’il désigne ({id}) ne figure pas à l’adresse {url}.
  key.other-purpose: La clé figure à l’adresse {url}, mais pas parmi celles autorisées à le signer.
  key.withdrawn: La clé qui l’a signé a été révoquée, selon {url}. Demandez une copie nouvellement signée.
  key.expired: La clé qui l’a signé a expiré, selon {url}. Demandez une copie nouvellement signée.
  key.wrong-document: "Le document à l’adresse {url} ne décrit pas {id} : ses clés n’ont donc pas été utilisées."
  key.unknown-method: Ce vérificateur ne peut pas rechercher les clés de {id}.
  credential.jwt-differs: "Le jeton signé et le justificatif qu’il contient divergent sur : {claims}."
  credential.no-endorsement: Ce n’est pas un justificatif de recommandation.
  schema.fits: Il respecte les règles qu’il désigne, à l’adresse {url}.
  schema.breaks: "Il enfreint les règles qu’il désigne, à l’adresse {url} : {reason}."
  schema.unreachable: Il désigne des règles à respecter, mais elles n’ont pas pu être lues à l’adresse {url}.
  schema.unusable: Il désigne des règles à respecter, mais celles à l’adresse {url} sont erronées ou trop lourdes à appliquer.
  schema.unknown-type: Il désigne des règles, à l’adresse {url}, d’un type que ce vérificateur ne sait pas appliquer.
  schema.too-many: Il désigne {count} ensembles de règles. Ce vérificateur en applique {limit} au plus.
  status.none: "Il ne désigne aucune liste de justificatifs révoqués : il n’y en a donc aucune à consulter."
  status.suspended: L’émetteur l’a suspendu. Il n’est pas valide tant que l’émetteur ne l’a pas rétabli.
  status.not-suspended: L’émetteur ne l’a pas suspendu.
  status.refresh: L’émetteur en a une version plus récente.
  status.message: "L’émetteur lui donne le statut « {status} »."
  status.unknown-type: "Son éventuelle révocation est consignée d’une manière que ce vérificateur ne sait pas lire : {type}."
  status.unknown-purpose: "Il a un statut dont ce vérificateur ignore le sens : {purpose}."
  status.bad-entry: Il n’indique pas correctement où vérifier s’il a été révoqué.
  status.too-many: Il a {count} statuts à consulter. Seuls les {limit} premiers ont été vérifiés.
  status.unreadable: "La liste de statuts à l’adresse {url} est illisible : il a donc peut-être été révoqué."
  status.too-large: "La liste de statuts à l’adresse {url} est trop volumineuse : il a donc peut-être été révoqué."
  status.foreign: "La liste de statuts à l’adresse {url} ne vient pas de son émetteur : il a donc peut-être été révoqué."
  status.unconfirmed: "La liste de statuts à l’adresse {url} n’est pas fiable. À propos de ce document : {reason}"
  status.other-purpose: "La liste de statuts à l’adresse {url} n’est pas de type {purpose} : elle ne permet pas de conclure."
  status.out-of-range: "La liste de statuts à l’adresse {url} n’a pas d’entrée pour lui : il a donc peut-être été révoqué."
  status.ambiguous: La liste de statuts à l’adresse {url} est d’un type ancien qui se lit de deux façons, dont l’une le dit révoqué. Renseignez-vous auprès de l’émetteur.
  presentation.too-many: Elle contient {count} justificatifs, alors que {limit} au plus sont vérifiés à la fois.
  presentation.empty: Elle ne contient aucun justificatif et montre donc seulement qui l’a signée.
  presentation.not-a-credential: Cette entrée n’est pas un justificatif.
  presentation.unsupported-envelope: Il est enveloppé dans un format que ce vérificateur ne sait pas ouvrir.
  presentation.part-valid: Le justificatif {number} est valide.
  presentation.part-expired: Le justificatif {number} a expiré.
  presentation.part-not-yet-valid: Le justificatif {number} n’est pas encore valide.
  presentation.part-revoked: Le justificatif {number} a été révoqué par son émetteur.
  presentation.part-invalid: Le justificatif {number} n’est pas valide.
  presentation.part-undetermined: Le justificatif {number} n’a pas pu être vérifié.
  presentation.no-holder: Elle ne désigne aucun titulaire. Elle a été signée par {signer}.
  presentation.not-by-holder: Elle désigne {holder} comme titulaire, mais a été signée par {signer}.
  presentation.recipient-not-asked: Aucune adresse e-mail n’a été fournie pour la comparer à ses justificatifs.
  presentation.recipient-match: Tous ses justificatifs ont été décernés au titulaire indiqué.
  presentation.recipient-mismatch: L’un de ses justificatifs n’a pas été décerné au titulaire indiqué.
  presentation.recipient-unknown: Ses justificatifs n’ont pas tous pu être comparés au titulaire indiqué.
  ownership.proved: Le justificatif {number} concerne {subject}, qui a signé cette présentation.
  ownership.stranger: Le justificatif {number} concerne {subject}, qui n’a pas signé cette présentation. Quelqu’un d’autre le présente.
  ownership.unproved: Le justificatif {number} concerne {subject}, dont la signature n’a pas pu être confirmée.
  ownership.no-did: Le justificatif {number} ne désigne pas son sujet par un DID et ne peut donc pas être rattaché à la personne qui le présente. Quiconque en a une copie a pu le faire.
  challenge.match: Elle a été signée pour le défi fourni.
  challenge.mismatch: Elle n’a pas été signée pour le défi fourni. C’est peut-être la copie d’une présentation antérieure.
  challenge.unproved: Son défi ne compte qu’avec une signature confirmée, et il n’y en a aucune.
  challenge.own: "Aucun défi n’a été fourni. Elle a été signée pour « {value} »."
  challenge.none: Aucun défi n’a été fourni, et elle n’a été signée pour aucun.
  challenge.not-fresh: "Rien ne montre qu’elle est récente : sans défi de votre part, ce pourrait être la copie d’une présentation antérieure."
  challenge.no-presentation: Un défi a été fourni. Seule une présentation peut y répondre, et ceci n’en est pas une.
  domain.match: Elle a été signée pour le domaine fourni.
  domain.mismatch: Elle n’a pas été signée pour le domaine fourni. Elle était peut-être destinée à quelqu’un d’autre.
  domain.unproved: Son domaine ne compte qu’avec une signature confirmée, et il n’y en a aucune.
  domain.own: "Aucun domaine n’a été fourni. Elle a été signée pour « {value} »."
  domain.none: Aucun domaine n’a été fourni, et elle n’a été signée pour aucun.
  domain.no-presentation: Un domaine a été fourni. Seule une présentation est signée pour un domaine, et ceci n’en est pas une.
  trust.listed: Son émetteur figure sur votre liste, sous {entry}.
  trust.not-listed: Il provient de {issuer}, qui ne fait pas partie de vos émetteurs de confiance.
  trust.unproved: Son émetteur n’a pas été confirmé et n’a donc pas pu être comparé à vos émetteurs de confiance.
  trust.no-credential: Elle ne contient aucun justificatif d’un de vos émetteurs de confiance.
  legacy.needs-address: La copie d’un badge aussi ancien n’indique pas sa provenance. Utilisez son adresse web.
  legacy.record-at-home: L’enregistrement est publié sur le site de l’émetteur, {host}.
  legacy.record-elsewhere: Il désigne l’émetteur {issuer}, mais est publié à l’adresse {url}. Rien ne montre que l’émetteur l’a créé.
  legacy.key-at-home: Cette clé est publiée sur le site de l’émetteur, {host}.
  legacy.key-elsewhere: Il désigne l’émetteur {issuer}, mais sa clé est publiée à l’adresse {url}. Rien ne montre que l’émetteur l’a signé.
  signature.intact: Rien n’y a changé depuis sa signature avec la clé à l’adresse {url}.
  signature.mismatch: Sa signature ne correspond pas. Il a été modifié, tronqué ou signé avec une autre clé.
  signature.garbled: Ce badge signé est tronqué ou endommagé. Copiez-le de nouveau en entier, ou demandez le fichier d’origine.
  signature.refused: Il est signé par une méthode ({algorithm}) qui ne permet pas de savoir qui l’a créé.
  signature.unknown-algorithm: Il est signé par une méthode ({algorithm}) dont ce vérificateur ne dispose pas.
  key.none: Aucune clé n’a été trouvée pour vérifier sa signature.
  key.unusable: Aucune clé publique à l’adresse {url} ne permet de vérifier ce type de signature ({algorithm}).
  key.weak: La clé à l’adresse {url} est trop courte ({bits} bits) pour que ses signatures soient fiables.
  key.named: L’émetteur {issuer} déclare cette clé comme sienne.
  key.not-named: "Rien ne montre que la clé à l’adresse {url} est celle de l’émetteur : n’importe qui a pu le signer."
  key.other-owner: La clé à l’adresse {url} dit appartenir à {owner}, qui n’est pas cet émetteur.
  h-badge.published: Le badge est publié à l’adresse {url}, sur le site de l’émetteur qu’il désigne.
  h-badge.other-origin: Il désigne l’émetteur {issuer}, mais est publié sur un autre site, à l’adresse {url}.
  h-badge.nofollow: "La page signale ce badge comme écrit par un visiteur (rel=\"nofollow\") : le site ne s’en porte donc pas garant."
  h-badge.no-revocation: Un badge de ce type est valide tant que sa page l’affiche, ce qui est toujours le cas.
  h-badge.saved: "Une page enregistrée ou collée ne prouve rien à elle seule : la page à l’adresse {url} a donc été vérifiée à sa place."
  h-badge.none: Cette page renvoie à l’enregistrement d’un badge décerné, mais n’affiche aucun h-badge.
  h-badge.unreadable: Cette page est trop endommagée ou trop imbriquée pour être lue.
  h-badge.other-name: "La page fournie nomme le badge « {shown} », mais l’enregistrement publié le nomme « {recorded} »."
  h-badge.other-recipient: La page fournie désigne un autre titulaire que l’enregistrement publié. Vérifiez l’adresse e-mail du titulaire.
  extension.fits: "L’information complémentaire « {type} » respecte les règles prévues."
  extension.no-rules: "L’information complémentaire « {type} » n’a pas de règles permettant de la vérifier, ce qui est permis."
  extension.breaks-rules: "L’information complémentaire « {type} » enfreint les règles prévues : {reason}."
  extension.unreachable: "L’information complémentaire « {type} » n’a pas pu être vérifiée, car ses règles n’ont pas pu être lues à l’adresse {url}."
  extension.unusable: "L’information complémentaire « {type} » n’a pas pu être vérifiée, car les règles à l’adresse {url} sont erronées ou trop lourdes à appliquer."
  extension.too-many: Il a {count} informations complémentaires. Seules les {limit} premières ont été vérifiées.
  endorsement.confirmed: "La recommandation de « {name} » est confirmée par {url}."
  endorsement.about-other: "Il affiche une recommandation accordée à autre chose : {subject}."
  endorsement.not-by-endorser: Il affiche une recommandation dont l’auteur désigné ne se porte pas garant.
  endorsement.self: "Une recommandation vient de l’émetteur lui-même : ce n’est donc pas un avis indépendant."
  endorsement.revoked: Une recommandation a été retirée par son auteur et ne compte plus.
  endorsement.expired: Une recommandation a expiré et ne compte plus.
  endorsement.not-yet-valid: Une recommandation n’a pas encore pris effet et ne compte pas.
  endorsement.unconfirmed: Une recommandation n’a pas pu être confirmée et ne compte pas. {reason}
  endorsement.incomplete: "Ces éléments sont absents ou incorrects dans son enregistrement ou le profil de son auteur : {fields}."
  endorsement.too-many: Il affiche {count} recommandations. Seules les {limit} premières ont été vérifiées.
  rule.whole: le contenu
  rule.unfit: le contenu n’est pas conforme
  rule.missing: il manque {field}
  rule.must-be: '{field} doit être {value}'
  rule.above: '{field} doit dépasser {value}'
  rule.at-least: '{field} doit valoir au moins {value}'
  rule.below: '{field} doit valoir moins de {value}'
  rule.at-most: '{field} doit valoir au plus {value}'
  rule.multiple: '{field} doit être un multiple de {value}'
  rule.min-length: '{field} doit compter au moins {value} caractères'
  rule.max-length: '{field} doit compter au plus {value} caractères'
  rule.min-items: '{field} doit compter au moins {value} éléments'
  rule.max-items: '{field} doit compter au plus {value} éléments'
  rule.unique: '{field} ne doit pas contenir de doublon'
  rule.format: '{field} doit respecter le format {value}'
  rule.pattern: '{field} n’a pas la forme requise'
  rule.one-of: '{field} doit être l’une des valeurs {value}'
  rule.forbidden: '{field} n’est pas autorisé'
  rule.unmet: "{field} ne respecte pas la règle « {keyword} »"
  kind.string: du texte
  kind.number: un nombre
  kind.integer: un nombre entier
  kind.boolean: vrai ou faux
  kind.array: une liste
  kind.object: un groupe de valeurs
  kind.null: vide
  kind.either: '{first} ou {second}'
