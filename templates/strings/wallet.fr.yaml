# French, machine-translated from wallet.en.yaml. Corrections are welcome.
wallet:
  title: Interroger un portefeuille sur cet appareil
  lead: Pour un permis de conduire mobile. Ne demandez que le nécessaire. La réponse est vérifiée ici, sans être conservée ni envoyée.
  choose: Que demander
  ask: Interroger le portefeuille
  nothingChosen: Choisissez au moins un élément à demander.
  waiting: En attente du portefeuille…
  cancelled: Rien n’a été partagé. La demande a été annulée, ou aucun portefeuille ne contient un tel permis.
  refused: Le portefeuille a refusé la demande. Certains ne répondent qu’aux vérificateurs enregistrés.
  unavailable: Ce navigateur n’a pas pu transmettre la demande à un portefeuille.
  unreadable: La réponse du portefeuille n’est pas le document demandé. Rien n’a été confirmé.
  notLoaded: La partie qui interroge un portefeuille n’a pas pu être chargée. Rechargez la page.
  claims:
    age_over_18: 18 ans ou plus
    age_over_21: 21 ans ou plus
    given_name: Prénom
    family_name: Nom de famille
    birth_date: Date de naissance
    portrait: Portrait
    document_number: Numéro du permis
    expiry_date: Date d’expiration
    issuing_country: Pays de délivrance
    driving_privileges: Catégories de véhicules
