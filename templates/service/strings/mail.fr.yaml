refusals:
  mail-down:
    title: Impossible d’envoyer des e-mails pour le moment
    lead: Aucun lien n’a été envoyé et rien n’a été modifié. Réessayez dans quelques minutes.
  mail-busy:
    title: De nombreux e-mails attendent d’être envoyés
    lead: Aucun lien n’a été envoyé, car il arriverait trop tard. Réessayez dans quelques minutes.
