learning:
  lead: Las insignias de este curso y su progreso.
  none: Este curso aún no tiene insignias.
  needs: Requisito
  yours: Su calificación
  met: Cumplido
  notMet: No cumplido
  noGrade: Sin calificación
  uploaded: Una calificación nueva aparece aquí cuando su docente la sube.
  pathway: 'Necesita {needs} más de estas insignias: {badges}.'
  byTeacher: Su docente decide quién recibe esta insignia.
  listed: Mostrarme públicamente entre quienes tienen esta insignia
  claim: Reclamar esta insignia
  saving: Su insignia se está guardando. Recibirá un correo.
  again: Volver a mirar
  refused: Aquí no se le puede otorgar la insignia. Escriba a {email}.
  since: Otorgada el {day}.
  coming: Su página aún no está en línea. Recibirá el enlace por correo.
  open: Abrir su insignia
  had: Ya recibió esta insignia, y un curso solo la otorga una vez. Si la necesita de nuevo, escriba a {email}.
  states:
    holds: La tiene
    qualifies: La ha conseguido
    lacks: Todavía no
    byTeacher: Todavía no
    unknown: Aún no se sabe
    had: Otorgada antes
  bounds:
    gte: al menos {bound}
    gt: más de {bound}
    eq: exactamente {bound}
    lte: como máximo {bound}
    lt: menos de {bound}
    pass: aprobado
    complete: completado
  address:
    title: Confirme su dirección de correo
    why: Sus calificaciones se buscan por su dirección de correo, y las insignias se otorgan a ella. Nunca se publica.
    hint: La que usa en su curso. Después no podrá cambiarla aquí.
    first: Confirme arriba su dirección de correo y luego reclámela.
    then: Ábralo, confirme y vuelva aquí.
    goOn: Volver a sus insignias
  confirm:
    lead: Esta persona dice que {email} es su dirección de correo.
    warning: Confirme solo si es usted y acaba de pedir este enlace. Si no, otra persona vería sus calificaciones.
    button: Soy yo
  confirmed:
    title: Su dirección de correo está confirmada
    lead: Vuelva a su curso para ver sus insignias y reclamar las que ha conseguido.
  mail:
    subject: Confirme su dirección de correo para {issuer}
    text: Este enlace confirma su dirección de correo para las insignias de {issuer} en su curso. Sirve una vez, durante {minutes} minutos.
refusals:
  email-belongs-to-another:
    title: Esa dirección de correo es de otro estudiante
    lead: Otra cuenta de su plataforma tiene esa dirección de correo. Use esa cuenta o indique una dirección propia.
  spent-course-link:
    title: Este enlace ya no sirve
    lead: Vuelva a su curso. Si aún le pide su dirección de correo, pida allí un enlace nuevo.
  not-earned:
    title: No puede reclamar esta insignia
    lead: Abra de nuevo el enlace en su curso para ver por qué.
  badge-not-allowed:
    title: Este curso no tiene esa insignia
    lead: No se ha cambiado nada. Abra de nuevo el enlace en su curso para ver sus insignias.
  course-full:
    title: Este curso tiene demasiados estudiantes
    lead: No se ha cambiado nada. Un curso puede tener como máximo 5000 estudiantes.
