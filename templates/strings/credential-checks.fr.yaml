# French, machine-translated from verify.en.yaml and plugins/verify/messages/. Corrections are welcome.
checks:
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
  key.no-purpose: "Le profil à l’adresse {url} cite la clé sans dire ce qu’elle peut signer."
  key.misleading-url: "Les clés à l’adresse {url} n’ont pas été utilisées, car cette URL peut mener ailleurs qu’il n’y paraît."
  key.withdrawn: La clé qui l’a signé a été révoquée, selon {url}. Demandez une copie nouvellement signée.
  key.expired: La clé qui l’a signé a expiré, selon {url}. Demandez une copie nouvellement signée.
  key.wrong-document: "Le document à l’adresse {url} ne décrit pas {id} : ses clés n’ont donc pas été utilisées."
  key.unknown-method: Ce vérificateur ne peut pas rechercher les clés de {id}.
  credential.jwt-differs: "Le jeton signé et le justificatif qu’il contient divergent sur : {claims}."
  input.unchecked-format: "Ce vérificateur ne contrôle pas ce format : {format}. Le document peut très bien être authentique. Demandez à son émetteur où le vérifier."
  credential.learner-record: "C’est un Comprehensive Learner Record (CLR). Les justificatifs qu’il contient n’ont pas été contrôlés : vérifiez-les un par un."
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
  status.other-signer: "L’émetteur a choisi la liste de statuts à l’adresse {url}, mais un tiers l’a signée : {signer}."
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
  presentation.unsigned: "La possession n’a pas été démontrée : personne n’a signé cette présentation. Quiconque a une copie de ses justificatifs a donc pu la créer."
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
