# Machine-translated from codes.en.yaml, and not reviewed by a native speaker.
codeSheet:
  title: 'Codes à utiliser pour {badge}'
  keepPrivate: 'Imprimez cette page et découpez les cartes. Quiconque a un code peut demander le badge : ne publiez pas ce fichier.'
  how: 'Scannez pour demander votre badge, ou saisissez le code sur :'
  until: 'À demander au plus tard le {day}.'
  id: 'Référence de l’émetteur : {id}'
