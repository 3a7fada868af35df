# Machine-translated from the English messages of the mDoc verifier.
checks:
  mdoc.damaged: Ce mDoc est tronqué ou endommagé. Copiez-le de nouveau en entier.
  mdoc.too-deep: Ses données sont imbriquées au-delà des {limit} niveaux lus.
  mdoc.no-document: Le portefeuille n’a envoyé aucun document (statut {status}).
  mdoc.other-type: Il a été délivré comme {found}, et non comme {wanted}.
  mdoc.signed: Il a été signé avec la clé de « {name} ».
  mdoc.chain: Les certificats du signataire sont en règle.
  mdoc.no-iaca: Aucun certificat IACA de confiance n’a été fourni. Il faut celui de « {name} ».
  mdoc.untrusted: Aucun certificat IACA de confiance ne s’en porte garant. Il cite « {name} ».
  mdoc.unreadable-iaca: Un certificat de confiance est endommagé et a été ignoré.
  mdoc.certificate-unfit: Le certificat de « {name} » ne permet pas cet usage ({rule}).
  mdoc.unknown-extension: "Le certificat de « {name} » pose une condition que ce vérificateur ne connaît pas ({extension})."
  mdoc.certificate-expired: Le certificat de « {name} » a expiré le {date}.
  mdoc.signed-outside: Il a été signé le {date}, hors de la validité du certificat de « {name} ».
  mdoc.crl: La révocation de ses certificats n’a pas été vérifiée.
  mdoc.status: 'Il a pu être retiré : sa liste de statuts n’est pas lue ici.'
  mdoc.digests: Chaque donnée correspond à son empreinte.
  mdoc.altered: 'Ces données ont été modifiées ou ajoutées : {claims}.'
  mdoc.complete: Il contient toutes les données demandées.
  mdoc.missing: 'Demandé mais non communiqué : {claims}.'
  mdoc.possession: L’appareil auquel il a été délivré a répondu à cette demande.
  mdoc.possession-not-shown: 'La possession n’a pas été démontrée : aucune session n’a été fournie.'
  mdoc.may-be-copy: La possession n’a pas été démontrée. Quiconque en a une copie pourrait le présenter.
  mdoc.session-incomplete: Indiquez soit un défi avec son domaine, soit une session complète.
  mdoc.no-device-proof: Il ne contient aucune preuve de l’appareil du titulaire.
  mdoc.other-session: La preuve de l’appareil ne vaut pas pour cette demande. Il peut s’agir d’un rejeu.
  mdoc.no-reader-key: Vérifier le MAC de l’appareil exige la clé privée du lecteur.
