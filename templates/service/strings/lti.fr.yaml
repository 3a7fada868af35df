lti:
  window:
    title: Vos badges ont besoin de leur propre fenêtre
    lead: Votre navigateur bloque les cookies dans la page du cours.
    open: Ouvrir dans une nouvelle fenêtre
refusals:
  lti-spent:
    title: Cette visite a expiré
    lead: Retournez à votre cours, rechargez la page et choisissez de nouveau le lien vers les badges.
  lti-cookies:
    title: Votre navigateur n’a pas gardé notre cookie
    lead: Autorisez les cookies pour ce site et rouvrez le lien dans votre cours. Un enseignant peut aussi le faire s’ouvrir dans une nouvelle fenêtre.
  lti-role:
    title: Les badges sont pour les enseignants et les étudiants d’un cours
    lead: Selon votre plateforme d’apprentissage, vous n’êtes ni l’un ni l’autre dans ce cours. Si c’est une erreur, demandez votre inscription.
  lti-declined:
    title: Votre plateforme n’a pas ouvert votre session
    lead: Connectez-vous-y et rouvrez le lien dans votre cours. Si cela se reproduit, un enseignant peut le faire s’ouvrir dans une nouvelle fenêtre.
  lti-missing-data:
    title: La demande de la plateforme est incomplète
    lead: Ouvrez le lien depuis votre cours. Si cela se reproduit, l’administrateur de la plateforme doit vérifier que la connexion envoie l’issuer, l’identifiant client, le login hint et le lien cible.
  lti-missing-user:
    title: La plateforme n’a pas dit qui vous êtes
    lead: Connectez-vous-y, autrement qu’en invité. Un enseignant doit vérifier que la confidentialité de l’outil n’est pas « anonyme ».
  lti-missing-course:
    title: La plateforme n’a indiqué aucun cours
    lead: Un enseignant doit ajouter le lien dans un cours, et non sur une page d’accueil ou un profil.
  lti-missing-link:
    title: La plateforme n’a pas identifié le lien
    lead: Un enseignant doit ajouter de nouveau le lien au cours, comme outil externe.
  lti-message-type:
    title: Ce type de lien n’est pas pris en charge
    lead: Un enseignant doit l’ajouter comme outil externe ordinaire, sans « deep linking » ni sélection de contenu.
  lti-target:
    title: Le lien ne mène pas à ce service
    lead: Un enseignant doit donner à l’outil exactement l’URL de lancement fournie par l’émetteur.
  lti-unsigned:
    title: Il manque au lien sa clé et son secret
    lead: Un enseignant doit saisir dans les réglages de l’outil la clé client et le secret partagé fournis par l’émetteur.
  lti-consumer-key:
    title: La clé client est inconnue ici
    lead: Un enseignant doit recopier la clé client dans les réglages de l’outil, ou demander à l’émetteur si elle est toujours valable.
  lti-secret:
    title: Le secret partagé ou l’URL de lancement est incorrect
    lead: Un enseignant doit recopier les deux dans les réglages de l’outil, sans espace avant ni après. L’émetteur a peut-être remplacé le secret.
  lti-signature-method:
    title: La signature du lien n’est pas prise en charge
    lead: Un enseignant doit choisir HMAC-SHA1 ou HMAC-SHA256 dans les réglages de l’outil.
  lti-clock:
    title: Le lien a été ouvert il y a trop longtemps
    lead: Rechargez la page du cours et choisissez de nouveau le lien. Si cela se reproduit, l’horloge de la plateforme ou de ce service est déréglée.
  lti-registration:
    title: Cette plateforme n’est pas enregistrée ici
    lead: Son administrateur doit donner à l’émetteur des badges l’identifiant de plateforme et l’identifiant client exacts.
  lti-deployment:
    title: Cette installation de l’outil n’est pas enregistrée ici
    lead: L’administrateur de la plateforme doit donner à l’émetteur des badges son identifiant de déploiement.
  lti-signature:
    title: La signature de la plateforme n’a pas pu être confirmée
    lead: Réessayez. Si cela se reproduit, l’émetteur des badges doit vérifier l’URL des clés de la plateforme, et qu’elle signe avec RS256.
  lti-keys:
    title: Les clés de la plateforme n’ont pas pu être obtenues
    lead: Réessayez dans quelques minutes. Si cela se reproduit, l’émetteur des badges doit vérifier l’URL des clés de la plateforme.
