# Machine-translated from forms.en.yaml, and not reviewed by a native speaker.
claim:
  title: Reclamar una insignia
  lead: ¿Le han dado un código? Escríbalo para ver su insignia y pedírsela al emisor.
  withoutScript: 'Esta página necesita JavaScript para buscar un código. También puede enviar su código y su nombre, indicando si quiere aparecer en la lista pública, a:'
  code: Código
  find: Buscar mi insignia
  looking: Buscando su insignia…
  unknown: Este código es desconocido. Revise cada carácter. Si acaba de recibirlo, inténtelo más tarde.
  expired: Este código ha caducado. Pida uno nuevo al emisor.
  unavailable: No se pudieron cargar los códigos. Revise su conexión e inténtelo de nuevo.
  notYet: La insignia aún no es suya. Llegará cuando el emisor acepte su solicitud.
  subject: 'Reclamación de insignia: {badge}'
application:
  title: Solicitar esta insignia
  lead: Muestre su trabajo con enlaces o imágenes y explique cada uno. Si obtiene la insignia, sus evidencias se publicarán con ella.
  withoutScript: 'El formulario necesita JavaScript. También puede enviar su nombre, el nombre de esta insignia y sus evidencias, con unas palabras sobre cada una, a:'
  evidence: Evidencia
  numbered: Evidencia {number}
  link: Un enlace
  image: Una imagen
  url: Dirección web
  badUrl: Escriba una dirección web, como https://example.org/my-work.
  file: Archivo de imagen
  fileHint: La imagen se reduce en su dispositivo y se eliminan los datos de ubicación y de la cámara.
  preview: La imagen elegida
  preparing: Preparando la imagen…
  badImage: Este archivo no se pudo leer como imagen. Elija un JPEG, PNG o WebP.
  reflection: ¿Qué hizo y qué aprendió?
  noReflection: Escriba unas palabras sobre esta evidencia.
  add: Añadir otra evidencia
  remove: Quitar esta evidencia
  notYet: La insignia llegará cuando un mentor haya revisado su trabajo y el emisor lo acepte.
  subject: 'Solicitud de insignia: {badge}'
request:
  name: Su nombre (opcional)
  nameHint: Tal como debe aparecer en la página de su insignia.
  email: Su correo electrónico
  emailHint: La insignia queda vinculada a esta dirección, que nunca se publica de forma legible.
  badEmail: Escriba una dirección de correo completa, como name@example.com.
  listed: Mostrarme públicamente entre quienes tienen esta insignia
  post: Enviar solicitud
  postAgain: Enviar de nuevo
  mail: Enviar por correo
  file: Guardar como archivo
  endpoint: '«Enviar solicitud» usa el servicio de formularios que eligió el emisor:'
  sending: Enviando…
  sent: Su solicitud se ha enviado. La insignia llegará cuando el emisor la acepte.
  refused: El servicio de formularios no admitió su solicitud. Lo que escribió sigue aquí. Envíela por correo o guárdela como archivo.
  unconfirmed: No pudimos confirmar que su solicitud llegara. Puede que sí, y enviarla de nuevo podría duplicarla. Para asegurarse, envíela por correo o guárdela como archivo.
  mailOpened: 'Falta un paso: envíe el mensaje que se abre en su programa de correo. Si no se abre, copie el texto de abajo en un correo a:'
  mailText: Texto del correo
  mailIntro: Por favor, no cambie las líneas siguientes.
  saved: 'Falta un paso: adjunte el archivo guardado, {file}, a un correo a:'
  savedInstead: 'Las imágenes y los textos largos no caben en un correo ya preparado, así que su solicitud se guardó como {file}. Adjunte ese archivo a un correo a:'
