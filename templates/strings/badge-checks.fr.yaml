# French, machine-translated from verify.en.yaml and plugins/verify/messages/. Corrections are welcome.
checks:
  input.empty: Il n’y a rien à vérifier. Fournissez l’adresse, l’image ou le fichier d’un badge.
  input.unrecognised: Ceci n’est pas un badge. Fournissez l’adresse web, l’image d’origine ou le fichier d’un badge.
  input.nothing-at: Il n’y a aucun badge à l’adresse {url}.
  input.broken-json: Ce texte est tronqué ou endommagé. Copiez-le de nouveau en entier, ou utilisez l’adresse du badge.
  input.unsupported: C’est peut-être un justificatif, mais pas d’un type que ce vérificateur sait contrôler.
  input.too-large: Cela dépasse les {megabytes} Mo que lit le vérificateur.
  input.too-deep: Cela mène d’une adresse à l’autre sans aboutir à un badge.
  input.out-of-time: La vérification a été arrêtée après {limit} secondes. Cela ne dit rien du badge.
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
  page.no-badge: Cette page ne contient aucun enregistrement vérifiable d’un badge décerné. Si elle montre le badge de quelqu’un, demandez-lui d’en télécharger l’image, puis vérifiez ce fichier.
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
  structure.sufficient: Il contient tout ce qu’il faut pour le vérifier.
  structure.missing: "Il manque des informations obligatoires pour tout badge : {fields}."
  structure.malformed: "Certaines informations n’ont pas la forme exigée par la norme : {fields}."
  structure.unreadable: "Des informations nécessaires à la vérification sont absentes ou illisibles : {fields}."
  structure.slip-missing: "Il omet des détails demandés par la norme {standard}, sans effet sur le résultat : {fields}."
  structure.slip-malformed: "Certains détails ne sont pas écrits comme le demande la norme {standard}, sans effet sur le résultat : {fields}."
  revocation.not-revoked: L’émetteur ne l’a pas révoqué.
  revocation.revoked: L’émetteur a révoqué ce badge.
  revocation.revoked-because: "L’émetteur a révoqué ce badge. Le motif indiqué est « {reason} »."
  revocation.unreadable-list: La liste des badges révoqués de l’émetteur est illisible.
  revocation.no-id: Il n’a pas d’identifiant à chercher dans la liste des badges révoqués de l’émetteur.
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
  ob2.not-a-profile: Le document à l’adresse {url} n’est pas un profil d’émetteur et ne peut donc pas garantir un badge.
  ob2.additions-unchecked: Ses informations complémentaires ou ses recommandations n’ont pas pu être vérifiées et ne comptent pas.
  scope.inside: L’enregistrement est publié là où l’émetteur {url} conserve ses badges.
  scope.outside: Il désigne l’émetteur {issuer}, mais celui-ci ne se porte pas garant de {url}.
  scope.unclear: L’émetteur {issuer} n’indique pas clairement s’il se porte garant de {url}.
  scope.ambiguous: L’URL {url} peut mener hors du dossier où elle semble se trouver et ne montre donc pas à qui elle appartient.
  scope.badge-elsewhere: La description du badge se trouve sur un autre site que celui de l’émetteur, à l’adresse {url}.
  scope.redirected: Son adresse mène à {url}, que l’émetteur ne déclare pas comme sienne.
  scope.no-https: "La connexion à {url} n’est pas chiffrée : sa réponse a pu être modifiée en chemin."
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
  endorsement.about-other: Une recommandation a été accordée à autre chose ({subject}) et ne compte pas.
  endorsement.not-by-endorser: Une recommandation n’est pas garantie par l’auteur qu’elle désigne et ne compte pas.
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
  page.platform: "Il s’agit de la page d’une plateforme de badges. L’enregistrement du badge se trouve à l’URL {url}."
  page.ask-for-picture: "Demandez au titulaire de télécharger l’image du badge depuis cette plateforme, puis vérifiez ce fichier."
  page.differs: "La page est une copie qui diffère de l’enregistrement de l’émetteur : elle affiche « {shown} » là où l’enregistrement indique « {recorded} »."
  page.name-unconfirmed: "La page nomme « {shown} », mais c’est une copie, et l’enregistrement de l’émetteur ne donne aucun nom. Vérifiez l’adresse e-mail du titulaire."
  h-badge.other-folder: "Il désigne l’émetteur {issuer}, mais est publié dans une autre partie de cet hôte, à l’URL {url}, qui peut appartenir à quelqu’un d’autre."
  h-badge.incomplete: "La page de l’émetteur omet certains détails, sans effet sur le badge : {fields}."
