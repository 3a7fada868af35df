# Machine-translated from forms.en.yaml, and not reviewed by a native speaker.
claim:
  title: Reclamar una insignia
  lead: ¿Te han dado un código? Escríbelo para ver tu insignia y pedírsela al emisor.
  withoutScript: 'Esta página necesita JavaScript para buscar un código. También puedes enviar tu código y tu nombre, indicando si quieres aparecer en la lista pública, a:'
  code: Código
  find: Buscar mi insignia
  looking: Buscando tu insignia…
  unknown: Este código es desconocido. Revisa cada carácter. Si acabas de recibirlo, inténtalo más tarde.
  expired: Este código ha caducado. Pide uno nuevo al emisor.
  unavailable: No se pudieron cargar los códigos. Revisa tu conexión e inténtalo de nuevo.
  notYet: La insignia aún no es tuya. Llegará cuando el emisor acepte tu solicitud.
  subject: 'Reclamación de insignia: {badge}'
application:
  title: Solicitar esta insignia
  lead: Muestra tu trabajo con enlaces o imágenes y explica cada uno. Si obtienes la insignia, tus evidencias se publicarán con ella.
  withoutScript: 'El formulario necesita JavaScript. También puedes enviar tu nombre, el nombre de esta insignia y tus evidencias, con unas palabras sobre cada una, a:'
  evidence: Evidencia
  numbered: Evidencia {number}
  link: Un enlace
  image: Una imagen
  url: Dirección web
  badUrl: Escribe una dirección web, como https://example.org/my-work.
  file: Archivo de imagen
  fileHint: La imagen se reduce en tu dispositivo y se eliminan los datos de ubicación y de la cámara.
  preview: La imagen elegida
  preparing: Preparando la imagen…
  badImage: Este archivo no se pudo leer como imagen. Elige un JPEG, PNG o WebP.
  reflection: ¿Qué hiciste y qué aprendiste?
  noReflection: Escribe unas palabras sobre esta evidencia.
  add: Añadir otra evidencia
  remove: Quitar esta evidencia
  notYet: La insignia llegará cuando un mentor haya revisado tu trabajo y el emisor lo acepte.
  subject: 'Solicitud de insignia: {badge}'
request:
  name: Tu nombre (opcional)
  nameHint: Tal como debe aparecer en la página de tu insignia.
  email: Tu correo electrónico
  emailHint: La insignia queda vinculada a esta dirección, que nunca se publica de forma legible.
  badEmail: Escribe una dirección de correo completa, como name@example.com.
  listed: Mostrarme públicamente entre quienes tienen esta insignia
  post: Enviar solicitud
  postAgain: Enviar de nuevo
  mail: Enviar por correo
  file: Guardar como archivo
  endpoint: '«Enviar solicitud» usa el servicio de formularios que eligió el emisor:'
  sending: Enviando…
  sent: Tu solicitud se ha enviado. La insignia llegará cuando el emisor la acepte.
  refused: El servicio de formularios no admitió tu solicitud. Lo que escribiste sigue aquí. Envíala por correo o guárdala como archivo.
  unconfirmed: No pudimos confirmar que tu solicitud llegara. Puede que sí, y enviarla de nuevo podría duplicarla. Para asegurarte, envíala por correo o guárdala como archivo.
  mailOpened: 'Falta un paso: envía el mensaje que se abre en tu programa de correo. Si no se abre, copia el texto de abajo en un correo a:'
  mailText: Texto del correo
  mailIntro: Por favor, no cambies las líneas siguientes.
  saved: 'Falta un paso: adjunta el archivo guardado, {file}, a un correo a:'
  savedInstead: 'Las imágenes y los textos largos no caben en un correo ya preparado, así que tu solicitud se guardó como {file}. Adjunta ese archivo a un correo a:'
