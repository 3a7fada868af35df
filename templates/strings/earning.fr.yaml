# Machine-translated from earning.en.yaml, and not reviewed by a native speaker.
earning:
  archived: Comment il s’obtenait
  rubric:
    title: Ce que vérifie un mentor
    text: Un mentor examine les preuves. Le badge s’obtient en remplissant tous les points obligatoires.
    required: Obligatoire
    optional: Facultatif
  grades:
    title: Notes
    all: Toutes ces conditions sont requises.
    points: Un score {bounds}
    letter: Une note {bounds}
    pass: Réussi
    complete: Terminé
  points:
    gte: d’au moins {value}
    gt: supérieur à {value}
    eq: égal à {value}
    lte: d’au plus {value}
    lt: inférieur à {value}
  letter:
    gte: de {value} ou mieux
    gt: meilleure que {value}
    eq: égale à {value}
    lte: de {value} ou moins
    lt: inférieure à {value}
  pathway:
    title: Parcours
    text: Il faut {rule}.
    nested: 'Qui demande {rule} :'
    more: Sa page montre les badges qui y mènent.
    single: un badge
    both: deux badges
    all: les {total} badges
    any: '{needed} des {total} badges, au choix'
    goal: Mène à
  leadsTo:
    title: Où il mène
    text: Il faut {rule}, et celui-ci compte.
  claim:
    title: Vous avez reçu un code ?
    link: Demander ce badge
