# French, machine-translated from plugins/verify/messages/cbor.ts. Corrections are welcome.
checks:
  cwt.decoded: C’est une attestation compacte ({prefix}).
  cwt.unknown-prefix: Ce vérificateur ne sait pas lire cette version d’attestation compacte.
  cwt.garbled: Ce code est tronqué ou endommagé. Scannez-le ou copiez-le de nouveau.
  cwt.over-limit: "Il n’a pas été lu : la limite est de {megabytes} Mo et de {depth} niveaux d’imbrication."
  cwt.skipped: Cette vérification a été désactivée.
  cwt.undefined-terms: "Ses contextes ne définissent pas : {terms}."
  cwt.too-complex: Il est trop volumineux pour que ses termes soient recherchés.
