me:
  lead: Tout ce que {issuer} a décerné à {email}.
  nameless: Sans nom
  name: Décerné à
  issued: Décerné le
  expires: Valide jusqu’au
  expired: Expiré le
  result: Résultat
  link: Son lien, pour qui demande une preuve
  open: Ouvrir sa page
  share: Partager, imprimer ou télécharger
  renewal: Voir le badge renouvelé
  undeployed:
    short: Sa page n’est pas encore à jour
    text: Le site n’affiche pas encore ce badge, ou sa dernière modification. Cela prend en général quelques minutes. Attendez avant de partager son lien.
  status:
    valid: Valide
    expired: Expiré
    not-yet-valid: Pas encore valide
    suspended: Suspendu
    revoked: Révoqué
  explained:
    expired: Ce badge a expiré. Sa page montre toujours que vous l’avez obtenu.
    not-yet-valid: Ce badge vaut à partir de la date qu’il porte.
    suspended: L’émetteur a suspendu ce badge. Il n’est pas valide pour le moment.
    revoked: L’émetteur a retiré ce badge. Il n’est plus valide.
  empty:
    title: Pas encore de badge ici
    text: Aucun n’a été décerné à {email}. Si vous en attendiez un, il est peut-être lié à une autre de vos adresses e-mail. Déconnectez-vous et essayez celle-là.
    browse: Voir ce que vous pouvez obtenir
  listing:
    title: Qui peut le trouver
    now: Actuellement
    either: Dans les deux cas, quiconque a le lien peut voir le badge avec votre nom. Votre adresse e-mail n’est jamais affichée.
    ownPage: 'Il figure aussi sur votre propre page :'
    'yes':
      name: Dans la liste
      text: Votre nom figure sur la page publique du badge et dans les flux du site, et les moteurs de recherche peuvent le trouver.
      button: L’ajouter à la liste publique
      done: Il est maintenant dans la liste. Le site l’affichera après sa prochaine mise à jour, en général dans quelques minutes.
    'no':
      name: Hors liste
      text: Aucune liste publique n’y mène. On le voit quand vous donnez le lien.
      button: Le retirer de la liste
      done: Il n’est plus dans la liste. Le site l’affichera après sa prochaine mise à jour. Les moteurs de recherche peuvent mettre plus de temps.
  applications:
    title: Vos candidatures
    sent: Envoyée le {day}
    response: La réponse du mentor
    pending: En attente d’un mentor
    approved: Acceptée
    rejected: Pas encore
    flagged: En suspens
  kinds:
    name: Corriger le nom
    email: Changer d’adresse e-mail
    note: Écrire à l’émetteur
    erasure: Effacer mes données
  scope:
    legend: De quoi s’agit-il ?
    all: Tous les badges de cette adresse e-mail
    everything: Tout ce qui concerne cette adresse e-mail
    person: Tous les badges de {name}
    fault: Choisissez ce dont il s’agit.
  ask:
    title: Quelque chose ne va pas ?
    next: Rien ne change avant que l’émetteur ne confirme. D’ici là, vous pouvez retirer votre demande.
    send: Envoyer la demande
    sent: L’émetteur a reçu votre demande. Vous aurez la réponse par e-mail.
    name:
      lead: Vos badges gardent leurs liens.
      label: Le bon nom
      hint: Tel qu’il doit figurer sur le badge.
      fault: Saisissez le nom, sans adresse e-mail.
    email:
      lead: Vos badges gardent leurs liens. Vous vous connecterez ensuite avec la nouvelle adresse e-mail.
      label: Nouvelle adresse e-mail
      hint: Nous y envoyons un lien pour vérifier qu’elle est bien à vous.
      fault: C’est votre adresse e-mail actuelle. Saisissez la nouvelle.
    note:
      lead: Pour tout le reste, comme une date erronée ou un badge manquant.
      label: Votre message
      fault: Écrivez un message de {most} caractères au plus.
    erasure:
      lead: Vous pouvez faire effacer un badge, ou tout. Pour garder un badge sans qu’il figure dans les listes, retirez-le plutôt de la liste.
      meaning: Ce qu’effacer veut dire
      award: Un badge effacé disparaît pour de bon, avec la candidature qui y a mené. Son lien ne montre plus rien sur vous et personne ne peut plus le vérifier, pas même une copie que vous avez enregistrée.
      everything: Avec tout, ou avec votre dernier badge ou votre dernière candidature, vos candidatures, vos données de cours et les e-mails en attente disparaissent aussi, et votre session prend fin.
      shared: Plusieurs personnes partagent cette adresse e-mail. Tout effacer efface les badges de chacune.
      history: Les versions antérieures du site restent dans l’historique des modifications de l’émetteur et peuvent contenir votre nom, votre travail et votre adresse e-mail ou une forme brouillée de celle-ci. Adressez-vous à l’émetteur si elles doivent aussi disparaître. Les copies enregistrées par d’autres sont hors de portée.
      understood: Je comprends que c’est irréversible
      fault: Cochez la case pour confirmer que c’est irréversible.
  prove:
    subject: Confirmez votre nouvelle adresse e-mail pour {issuer}
    text: Quelqu’un a demandé à {issuer} de transférer ses badges vers cette adresse e-mail. Si c’est vous, confirmez avec ce lien. Il fonctionne une fois, pendant {minutes} minutes.
    title: Confirmer votre nouvelle adresse e-mail
    lead: Faut-il transférer des badges de {from} vers {to} ?
    button: Oui, les deux sont à moi
    done: Votre nouvelle adresse e-mail est confirmée
  requests:
    title: Vos demandes
    waiting: En attente de l’émetteur.
    unproved: Ouvrez le lien que nous avons envoyé à cette adresse e-mail. L’émetteur ne recevra votre demande qu’ensuite.
    withdraw: Retirer
    withdrawn: Votre demande est retirée.
    gone: Cette demande n’est plus en attente. Si l’émetteur a pris sa décision, vous recevrez un e-mail.
  outcome:
    subject: Votre demande à {issuer}
    name: '{issuer} a corrigé le nom. C’est désormais {text}. Si vous avez enregistré un badge, téléchargez-le de nouveau.'
    email: '{issuer} a transféré les badges vers {text}. Connectez-vous avec cette adresse e-mail pour les voir. Si vous avez enregistré un badge, téléchargez-le de nouveau.'
    note: '{issuer} a traité votre message.'
    erasure: '{issuer} a effacé ce que vous avez demandé. Le site public suivra à sa prochaine mise à jour. Le service ne garde aucune copie de cet e-mail.'
    declined: '{issuer} a refusé votre demande « {request} ». Rien n’a été modifié.'
    reply: 'La réponse de {issuer} :'
refusals:
  many-requests:
    title: Vous avez beaucoup de demandes en attente
    lead: Retirez l’une de vos demandes, ou attendez la réponse de l’émetteur.
