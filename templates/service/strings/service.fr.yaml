service:
  skip: Aller au contenu
  account: Votre compte
  mine: Vos badges
  signOut: Se déconnecter
signIn:
  title: Se connecter
  lead: Retrouvez tous vos badges et choisissez qui peut les trouver. Aucun mot de passe n’est nécessaire.
  email: Adresse e-mail
  hint: Celle à laquelle vos badges ont été décernés.
  badEmail: Saisissez une adresse e-mail, par exemple ada@example.org.
  send: M’envoyer un lien
  provider: Se connecter avec {provider}
  confirm: Continuer en tant que {email}.
  sent:
    title: Consultez vos e-mails
    lead: Nous avons envoyé un lien à {email}. Il sert une seule fois, pendant {minutes} minutes.
    late: S’il n’arrive pas, regardez dans vos courriers indésirables.
    again: Utiliser une autre adresse e-mail
  mail:
    subject: Connexion à {issuer}
    text: Ce lien vous donne accès à vos badges de {issuer}. Il sert une seule fois, pendant {minutes} minutes.
    notYou: Si vous ne l’avez pas demandé, vous n’avez rien à faire. Ne le transmettez pas.
refusals:
  not-found:
    title: Cette page n’existe pas
    lead: Vérifiez le lien. S’il est arrivé par e-mail, votre messagerie l’a peut-être coupé.
  signed-out:
    title: Votre session est fermée
    lead: Rien n’a été modifié. Connectez-vous, puis réessayez.
  forbidden:
    title: Vous n’avez pas accès à cette page
    lead: Il faut peut-être vous déconnecter, puis vous connecter avec une autre adresse e-mail.
  no-launch:
    title: Ouvrez cette page depuis votre cours
    lead: Retournez à votre cours et choisissez de nouveau le lien vers les badges.
  other-origin:
    title: Ce formulaire vient d’un autre site
    lead: Rien n’a été modifié. Rouvrez la page et envoyez le formulaire depuis celle-ci.
  spent-link:
    title: Ce lien ne fonctionne plus
    lead: Un lien sert une seule fois, pendant 15 minutes. Demandez-en un nouveau.
  provider-down:
    title: Ce service de connexion ne répond pas
    lead: Réessayez plus tard, ou connectez-vous avec un lien par e-mail.
  provider-refused:
    title: La connexion n’a pas abouti
    lead: Elle a été annulée ou a pris trop de temps. Réessayez.
  unverified-email:
    title: Votre adresse e-mail n’y est pas confirmée
    lead: Votre compte ne garantit aucune adresse e-mail. Connectez-vous plutôt avec un lien par e-mail.
  too-large:
    title: C’est trop volumineux
    lead: Rien n’a été modifié. Revenez en arrière et envoyez moins à la fois, ou un fichier plus petit.
  too-many:
    title: Trop de tentatives
    lead: Attendez quelques minutes. Si vous avez demandé un e-mail, regardez dans vos courriers indésirables.
  verifier-busy:
    title: Trop de vérifications sont en cours
    lead: Rien n’a été vérifié. Réessayez dans un instant.
  unavailable:
    title: Impossible d’enregistrer pour le moment
    lead: Le service est momentanément en panne. Réessayez dans quelques minutes.
  refused:
    title: Cela n’a pas pu être fait
    lead: Rien n’a été modifié. Si cela se reproduit, écrivez à l’émetteur.
  fault:
    title: Une erreur s’est produite
    lead: Elle vient de nous. Si cela se reproduit, écrivez à l’émetteur.
