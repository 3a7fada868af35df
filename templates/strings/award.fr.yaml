# Machine-translated from award.en.yaml, and not reviewed by a native speaker.
awardPage:
  uncheckedText: Cette page montre le badge tel qu’il a été publié.
  addToLinkedIn: Ajouter à LinkedIn
  share: Partager
  print: Imprimer le certificat
  allTheirs: Voir tous ses badges
  files: Fichiers à télécharger
  svg: Image vectorielle (SVG)
  embed: Intégrer à un site
  embedText: Collez l’un de ces extraits dans votre site, portfolio ou README.
  record: Vérifiez ce badge à tout moment
  questions: Pour toute question, l’émetteur peut vous renseigner.
  compact:
    download: Attestation compacte (texte du code QR)
    qr: Code QR de l’attestation signée
    caption: Attestation signée. À scanner sur
    addressCaption: Ouvre la page de ce badge
  wallet:
    title: Ajouter à un portefeuille
    scan: Dans Learner Credential Wallet, ajoutez une attestation en scannant ce code ou en collant l’adresse.
    qr: Code QR de l’adresse de l’attestation signée
    address: Adresse pour le portefeuille
    others: LearnCard accepte le texte du fichier de l’attestation (JSON), parmi les fichiers à télécharger. D’autres portefeuilles peuvent refuser les deux, comme le font Apple Wallet et Google Wallet.
    own: Ce badge est le vôtre ? Connectez-vous pour obtenir une copie liée à votre portefeuille, qui vous permet de le prouver.
    signIn: Se connecter pour obtenir sa copie
  linkedIn:
    title: Informations pour LinkedIn
    text: Si le formulaire de LinkedIn reste vide, remplissez-le avec ces valeurs.
    name: Nom
    organization: Organisme de délivrance
    issued: Date d’émission
    expires: Date d’expiration
    id: Identifiant
    url: URL du diplôme
awardScript:
  unchecked: Non vérifié
  checking: Vérification…
  valid: Valide
  validText: Confirmé à l’instant par {address}
  expired: Expiré
  expiredText: Décerné par {address}, mais arrivé à échéance.
  early: Pas encore valide
  earlyText: Décerné par {address} avec une date future.
  revoked: Révoqué
  revokedText: Retiré ou suspendu par {address}
  invalid: Non valide
  invalidText: 'Un contrôle a échoué : ne vous y fiez pas.'
  undeterminedText: La vérification n’a pas abouti. Réessayez plus tard.
  elsewhereText: Ceci est une copie. L’original est sur {address}
  match: Oui, il a été décerné à cette adresse.
  mismatch: Aucune correspondance. Vérifiez l’orthographe ou demandez quelle adresse a servi.
  notCompared: Le badge n’a pas pu être confirmé ; rien n’a été comparé.
  copy: Copier
  copied: Copié
  linkCopied: Lien copié
  selected: Le texte est sélectionné, prêt à être copié.
  qr: Code QR de l’adresse de ce badge
