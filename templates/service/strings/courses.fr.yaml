learning:
  lead: Les badges de ce cours, et où vous en êtes.
  none: Ce cours n’a pas encore de badge.
  needs: Condition
  yours: Votre note
  met: Remplie
  notMet: Non remplie
  noGrade: Pas de note
  uploaded: Une nouvelle note apparaît ici une fois que votre enseignant l’a déposée.
  pathway: 'Il vous faut encore {needs} de ces badges : {badges}.'
  byTeacher: Votre enseignant décide qui reçoit ce badge.
  listed: Me faire figurer publiquement parmi les titulaires de ce badge
  claim: Réclamer ce badge
  saving: Votre badge est en cours d’enregistrement. Vous recevrez un e-mail.
  again: Actualiser
  refused: Le badge ne peut pas vous être décerné ici. Écrivez à {email}.
  since: Décerné le {day}.
  coming: Sa page n’est pas encore en ligne. Vous recevrez le lien par e-mail.
  open: Ouvrir votre badge
  had: Vous avez déjà reçu ce badge, et un cours ne le décerne qu’une fois. S’il vous le faut à nouveau, écrivez à {email}.
  states:
    holds: Obtenu
    qualifies: Mérité
    lacks: Pas encore
    byTeacher: Pas encore
    unknown: Pas encore connu
    had: Déjà décerné
  bounds:
    gte: au moins {bound}
    gt: plus de {bound}
    eq: exactement {bound}
    lte: au plus {bound}
    lt: moins de {bound}
    pass: réussi
    complete: terminé
  address:
    title: Confirmez votre adresse e-mail
    why: Votre adresse e-mail sert à retrouver vos notes et à vous décerner les badges. Elle n’est jamais publiée.
    hint: Celle que connaît votre cours. Vous ne pourrez plus la changer ici.
    first: Confirmez votre adresse e-mail ci-dessus, puis réclamez-le.
    then: Ouvrez-le, confirmez, puis revenez ici.
    goOn: Retour à vos badges
  confirm:
    lead: Cette personne indique que {email} est son adresse e-mail.
    warning: Ne confirmez que s’il s’agit de vous et que vous venez de demander ce lien. Sinon, une autre personne verrait vos notes.
    button: C’est bien moi
  confirmed:
    title: Votre adresse e-mail est confirmée
    lead: Retournez à votre cours pour voir vos badges et réclamer ceux que vous avez mérités.
  mail:
    subject: Confirmez votre adresse e-mail pour {issuer}
    text: Ce lien confirme votre adresse e-mail pour les badges de {issuer} dans votre cours. Il fonctionne une fois, pendant {minutes} minutes.
refusals:
  email-belongs-to-another:
    title: Cette adresse e-mail est celle d’un autre étudiant
    lead: Un autre compte de votre plateforme a cette adresse e-mail. Utilisez ce compte, ou indiquez une adresse qui vous est propre.
  spent-course-link:
    title: Ce lien ne fonctionne plus
    lead: Retournez à votre cours. S’il demande encore votre adresse e-mail, demandez-y un nouveau lien.
  not-earned:
    title: Vous ne pouvez pas réclamer ce badge
    lead: Rouvrez le lien dans votre cours pour savoir pourquoi.
  badge-not-allowed:
    title: Ce cours n’a pas ce badge
    lead: Rien n’a été modifié. Rouvrez le lien dans votre cours pour voir ses badges.
  course-full:
    title: Ce cours a trop d’étudiants
    lead: Rien n’a été modifié. Un cours peut avoir au plus 5 000 étudiants.
