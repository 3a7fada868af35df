# Machine-translated from claims.en.yaml, and not reviewed by a native speaker.
claims:
  sent: Consultez vos e-mails. Nous avons envoyé un lien à {email}. Ouvrez-le dans les {minutes} minutes pour terminer.
  name: Nom sur la page publique du badge
  noName: Aucun nom
  listing: Qui peut le trouver
  listed: Tout le monde. Vous figurez parmi les titulaires de ce badge.
  unlisted: Seulement les personnes qui ont son lien. Vous ne figurez pas dans la liste.
  email: Adresse e-mail, qui n’est pas publiée
  evidence: Preuve {number}
  image: L’image envoyée
  change: Une erreur ? Ne confirmez pas. Remplissez à nouveau le formulaire pour recevoir un nouveau lien.
  held: Vous avez déjà ce badge
  open: Voir votre badge
  contact: Contacter l’émetteur
  claim:
    subject: 'Confirmez votre badge : {badge}'
    mail: Ouvrez ce lien pour obtenir le badge « {badge} » de {issuer}. Il sert une fois, pendant {minutes} minutes.
    title: Obtenir votre badge
    lead: Vérifiez ce qui sera publié, puis confirmez.
    confirm: Obtenir ce badge
  apply:
    subject: 'Confirmez votre candidature : {badge}'
    mail: Ouvrez ce lien pour postuler au badge « {badge} » de {issuer}. Il sert une fois, pendant {minutes} minutes.
    title: Confirmer votre candidature
    lead: Un mentor évaluera votre travail. Si vous obtenez le badge, votre nom et vos preuves seront publiés avec lui.
    confirm: Envoyer ma candidature
  states:
    waiting:
      title: Un instant
      lead: Votre adresse e-mail est confirmée. Cette page avancera toute seule.
      step: Enregistrement de votre demande…
    delayed:
      title: Cela prend plus de temps que d’habitude
      lead: Nous avons votre demande, inutile de la renvoyer. Vous pouvez fermer cette page et rouvrir plus tard le lien de votre e-mail.
      step: Nouvel essai en cours…
    awarded:
      title: Le badge est à vous
      lead: Sa page sera prête dans quelques minutes. Attendez ici, ou retrouvez-le plus tard dans « Vos badges ».
      step: Publication de sa page…
    shown:
      title: Le badge est à vous
      lead: Sa page est prête. Vous pouvez l’y télécharger et le partager.
    filed:
      title: Votre candidature est arrivée
      lead: Un mentor évaluera votre travail, et vous recevrez la réponse par e-mail.
refusals:
  unknown-code:
    title: Ce code est inconnu
    lead: Vérifiez chaque caractère du code, ou demandez-en un nouveau à l’émetteur.
  used-code:
    title: Ce code a déjà été utilisé
    lead: Désolés, le code a été utilisé avant cette demande. Demandez-en un nouveau à l’émetteur.
  expired-code:
    title: Ce code a expiré
    lead: Le dernier jour du code est passé. Demandez-en un nouveau à l’émetteur.
  code-for-someone-else:
    title: Ce code est destiné à une autre adresse e-mail
    lead: Le code n’a pas été utilisé. Recommencez avec l’adresse e-mail que l’émetteur a pour vous.
  revoked-earner:
    title: Ce badge ne peut pas être obtenu à nouveau
    lead: L’émetteur vous l’a retiré, et lui seul peut le redonner. Écrivez-lui si vous pensez que c’est une erreur.
  closed-badge:
    title: Ce badge n’est pas proposé
    lead: Le badge n’est plus décerné de cette façon. Renseignez-vous auprès de l’émetteur.
  bad-email:
    title: Ce n’est pas une adresse e-mail
    lead: Saisissez une adresse e-mail complète, comme name@example.com.
  address-in-text:
    title: Une adresse e-mail serait publiée
    lead: Retirez toute adresse e-mail de votre nom et de vos liens, puis réessayez. S’il n’y en a pas, écrivez à l’émetteur.
  bad-evidence:
    title: Les preuves n’ont pas pu être lues
    lead: Vérifiez chaque lien, choisissez à nouveau chaque image et écrivez quelques mots sur chacune. Renvoyez ensuite le formulaire.
  spent-form-link:
    title: Ce lien ne fonctionne plus
    lead: Un lien est valable 15 minutes. Si vous n’avez pas confirmé à temps, rien n’a été utilisé. Remplissez à nouveau le formulaire pour en recevoir un autre.
