learning:
  lead: Las insignias de este curso y tu progreso.
  none: Este curso aún no tiene insignias.
  needs: Requisito
  yours: Tu calificación
  met: Cumplido
  notMet: No cumplido
  noGrade: Sin calificación
  uploaded: Una calificación nueva aparece aquí cuando tu docente la sube.
  pathway: 'Necesitas {needs} más de estas insignias: {badges}.'
  byTeacher: Tu docente decide quién recibe esta insignia.
  listed: Mostrarme públicamente entre quienes tienen esta insignia
  claim: Reclamar esta insignia
  saving: Tu insignia se está guardando. Recibirás un correo.
  again: Volver a mirar
  refused: Aquí no se te puede otorgar la insignia. Escribe a {email}.
  since: Otorgada el {day}.
  coming: Su página aún no está en línea. Recibirás el enlace por correo.
  open: Abrir tu insignia
  had: Ya recibiste esta insignia, y un curso solo la otorga una vez. Si la necesitas de nuevo, escribe a {email}.
  states:
    holds: La tienes
    qualifies: La has conseguido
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
    title: Confirma tu dirección de correo
    why: Tus calificaciones se buscan por tu dirección de correo, y las insignias se otorgan a ella. Nunca se publica.
    hint: La que usas en tu curso. Después no podrás cambiarla aquí.
    first: Confirma arriba tu dirección de correo y luego reclámala.
    then: Ábrelo, confirma y vuelve aquí.
    goOn: Volver a tus insignias
  confirm:
    lead: Esta persona dice que {email} es su dirección de correo.
    warning: Confirma solo si eres tú y acabas de pedir este enlace. Si no, otra persona vería tus calificaciones.
    button: Soy yo
  confirmed:
    title: Tu dirección de correo está confirmada
    lead: Vuelve a tu curso para ver tus insignias y reclamar las que has conseguido.
  mail:
    subject: Confirma tu dirección de correo para {issuer}
    text: Este enlace confirma tu dirección de correo para las insignias de {issuer} en tu curso. Sirve una vez, durante {minutes} minutos.
refusals:
  email-belongs-to-another:
    title: Esa dirección de correo es de otro estudiante
    lead: Otra cuenta de tu plataforma tiene esa dirección de correo. Usa esa cuenta o indica una dirección propia.
  spent-course-link:
    title: Este enlace ya no sirve
    lead: Vuelve a tu curso. Si aún te pide tu dirección de correo, pide allí un enlace nuevo.
  not-earned:
    title: No puedes reclamar esta insignia
    lead: Abre de nuevo el enlace en tu curso para ver por qué.
  badge-not-allowed:
    title: Este curso no tiene esa insignia
    lead: No se ha cambiado nada. Abre de nuevo el enlace en tu curso para ver sus insignias.
  course-full:
    title: Este curso tiene demasiados estudiantes
    lead: No se ha cambiado nada. Un curso puede tener como máximo 5000 estudiantes.
