me:
  lead: Todo lo que {issuer} ha otorgado a {email}.
  nameless: Sin nombre
  name: Otorgada a
  issued: Otorgada el
  expires: Válida hasta el
  expired: Caducó el
  result: Resultado
  link: Su enlace, para quien pida una prueba
  open: Abrir su página
  share: Compartir, imprimir o descargar
  renewal: Ver la insignia renovada
  undeployed:
    short: Su página aún no está al día
    text: El sitio aún no muestra esta insignia, o su último cambio. Suele tardar unos minutos. Espere antes de compartir su enlace.
  status:
    valid: Válida
    expired: Caducada
    not-yet-valid: Aún no válida
    suspended: Suspendida
    revoked: Revocada
  explained:
    expired: Esta insignia ha caducado. Su página sigue mostrando que usted la obtuvo.
    not-yet-valid: Esta insignia vale a partir de su fecha.
    suspended: El emisor ha suspendido esta insignia. Por ahora no es válida.
    revoked: El emisor ha retirado esta insignia. Ya no es válida.
  empty:
    title: Aún no hay insignias
    text: No se ha otorgado ninguna a {email}. Si esperaba una, quizá se otorgó a otra de sus direcciones de correo. Cierre la sesión y pruebe con esa.
    browse: Ver qué puede obtener
  listing:
    title: Quién puede encontrarla
    now: Ahora
    either: En ambos casos, quien tenga el enlace puede ver la insignia con su nombre. Su dirección de correo nunca se muestra.
    ownPage: 'También aparece en su propia página:'
    'yes':
      name: En la lista
      text: Su nombre figura en la página pública de la insignia y en los canales del sitio, y los buscadores pueden encontrarla.
      button: Mostrarla en la lista pública
      done: Ya está en la lista. El sitio lo mostrará tras su próxima actualización, normalmente en unos minutos.
    'no':
      name: Fuera de la lista
      text: Ninguna lista pública lleva a ella. La ven aquellos a quienes usted da el enlace.
      button: Quitarla de la lista
      done: Ya no está en la lista. El sitio lo mostrará tras su próxima actualización. Los buscadores pueden tardar más.
  applications:
    title: Sus solicitudes de insignias
    sent: Enviada el {day}
    response: La respuesta del mentor
    pending: A la espera de un mentor
    approved: Aprobada
    rejected: Todavía no
    flagged: En suspenso
  kinds:
    name: Corregir el nombre
    email: Cambiar la dirección de correo
    note: Escribir al emisor
    erasure: Borrar mis datos
  scope:
    legend: ¿De qué se trata?
    all: Todas las insignias de esta dirección de correo
    everything: Todo lo relativo a esta dirección de correo
    person: Todas las insignias de {name}
    fault: Elija de qué se trata.
  ask:
    title: ¿Hay algo que no esté bien?
    next: Nada cambia hasta que el emisor lo confirme. Hasta entonces, puede retirar su petición.
    send: Enviar la petición
    sent: El emisor tiene su petición. Recibirá la respuesta por correo.
    name:
      lead: Sus insignias conservan sus enlaces.
      label: El nombre correcto
      hint: Tal como debe figurar en la insignia.
      fault: Escriba el nombre, sin dirección de correo.
    email:
      lead: Sus insignias conservan sus enlaces. Después iniciará sesión con la nueva dirección de correo.
      label: Nueva dirección de correo
      hint: Enviaremos allí un enlace para comprobar que es suya.
      fault: Esa es su dirección de correo actual. Escriba la nueva.
    note:
      lead: Para cualquier otra cosa, como una fecha errónea o una insignia que falta.
      label: Su mensaje
      fault: Escriba un mensaje de hasta {most} caracteres.
    erasure:
      lead: Puede pedir que se borre una insignia, o todo. Para conservar una insignia sin que salga en las listas, quítela de la lista.
      meaning: Qué significa borrar
      award: Una insignia borrada desaparece para siempre, con la solicitud que llevó a ella. Su enlace no muestra nada sobre usted y nadie puede comprobarla ya, ni siquiera una copia que haya guardado.
      everything: Al borrar todo, o su última insignia o solicitud, desaparecen también sus solicitudes, sus datos de cursos y los correos pendientes, y se cierra su sesión.
      shared: Varias personas comparten esta dirección de correo. Borrar todo borra las insignias de todas ellas.
      history: Las versiones anteriores del sitio quedan en el historial de cambios del emisor y pueden contener su nombre, su trabajo y su dirección de correo o una forma codificada de ella. Hable con el emisor si también deben desaparecer. Las copias que otros hayan guardado quedan fuera de alcance.
      understood: Entiendo que esto no se puede deshacer
      fault: Marque la casilla para confirmar que esto no se puede deshacer.
  prove:
    subject: Confirme su nueva dirección de correo para {issuer}
    text: Alguien ha pedido a {issuer} que pase sus insignias a esta dirección de correo. Si fue usted, confírmelo con este enlace. Funciona una vez, durante {minutes} minutos.
    title: Confirmar su nueva dirección de correo
    lead: ¿Deben pasar insignias de {from} a {to}?
    button: Sí, las dos son mías
    done: Su nueva dirección de correo está confirmada
  requests:
    title: Sus peticiones
    waiting: A la espera del emisor.
    unproved: Abra el enlace que enviamos a esta dirección de correo. Solo entonces recibirá el emisor su petición.
    withdraw: Retirar
    withdrawn: Su petición se ha retirado.
    gone: Esa petición ya no está pendiente. Si el emisor ha decidido, recibirá un correo.
  outcome:
    subject: Su petición a {issuer}
    name: '{issuer} ha corregido el nombre. Ahora es {text}. Si guardó una copia de una insignia, descárguela de nuevo.'
    email: '{issuer} ha pasado las insignias a {text}. Inicie sesión con esa dirección para verlas. Si guardó una copia de una insignia, descárguela de nuevo.'
    note: '{issuer} ha atendido su mensaje.'
    erasure: '{issuer} ha borrado lo que usted pidió. El sitio público lo reflejará en su próxima actualización. El servicio no guarda copia de este correo.'
    declined: '{issuer} ha rechazado su petición «{request}». No se ha cambiado nada.'
    reply: 'La respuesta de {issuer}:'
refusals:
  many-requests:
    title: Tiene muchas peticiones pendientes
    lead: Retire una de sus peticiones o espere a que el emisor responda.
