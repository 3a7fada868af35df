# Machine-translated from claims.en.yaml, and not reviewed by a native speaker.
claims:
  sent: Revisa tu correo. Hemos enviado un enlace a {email}. Ábrelo antes de {minutes} minutos para terminar.
  name: Nombre en la página pública de la insignia
  noName: Sin nombre
  listing: Quién puede encontrarla
  listed: Cualquiera. Apareces entre quienes tienen esta insignia.
  unlisted: Solo quien tenga el enlace. No apareces en la lista.
  email: Correo electrónico, que no se publica
  evidence: Evidencia {number}
  image: La imagen enviada
  change: ¿Hay algún error? No confirmes. Vuelve a rellenar el formulario y recibirás un enlace nuevo.
  held: Ya tienes esta insignia
  open: Ver tu insignia
  contact: Contactar con el emisor
  claim:
    subject: 'Confirma tu insignia: {badge}'
    mail: Abre este enlace para reclamar la insignia «{badge}» de {issuer}. Sirve una vez, durante {minutes} minutos.
    title: Reclama tu insignia
    lead: Revisa lo que se publicará y confirma.
    confirm: Reclamar esta insignia
  apply:
    subject: 'Confirma tu solicitud: {badge}'
    mail: Abre este enlace para solicitar la insignia «{badge}» de {issuer}. Sirve una vez, durante {minutes} minutos.
    title: Confirma tu solicitud
    lead: Un mentor revisará tu trabajo. Si obtienes la insignia, tu nombre y tus evidencias se publicarán con ella.
    confirm: Enviar mi solicitud
  states:
    waiting:
      title: Un momento
      lead: Tu correo está confirmado. Esta página avanzará sola.
      step: Guardando tu solicitud…
    delayed:
      title: Esto tarda más de lo normal
      lead: Tenemos tu solicitud y no hace falta que la repitas. Puedes cerrar esta página y volver a abrir el enlace del correo más tarde.
      step: Seguimos intentándolo…
    awarded:
      title: La insignia es tuya
      lead: Su página estará lista en unos minutos. Espera aquí o búscala más tarde en «Tus insignias».
      step: Publicando su página…
    shown:
      title: La insignia es tuya
      lead: Su página está lista. Allí puedes descargarla y compartirla.
    filed:
      title: Tu solicitud ha llegado
      lead: Un mentor revisará tu trabajo y recibirás la respuesta por correo.
refusals:
  unknown-code:
    title: Este código es desconocido
    lead: Revisa cada carácter del código o pide uno nuevo al emisor.
  used-code:
    title: Este código ya se ha usado
    lead: Lo sentimos, el código se usó antes de esta solicitud. Pide uno nuevo al emisor.
  expired-code:
    title: Este código ha caducado
    lead: El último día del código ya pasó. Pide uno nuevo al emisor.
  code-for-someone-else:
    title: Este código es para otra dirección de correo
    lead: El código no se ha gastado. Reclámalo de nuevo con la dirección que el emisor tiene de ti.
  revoked-earner:
    title: Esta insignia no se puede reclamar de nuevo
    lead: El emisor te la retiró y solo él puede volver a darla. Escríbele si crees que es un error.
  closed-badge:
    title: Esta insignia no se ofrece
    lead: La insignia ya no se concede de esta forma. Pregunta al emisor.
  bad-email:
    title: Eso no es una dirección de correo
    lead: Escribe una dirección de correo completa, como name@example.com.
  address-in-text:
    title: Se publicaría una dirección de correo
    lead: Quita cualquier dirección de correo de tu nombre y tus enlaces, e inténtalo de nuevo. Si no hay ninguna, escribe al emisor.
  bad-evidence:
    title: No se pudieron leer las evidencias
    lead: Revisa cada enlace, vuelve a elegir cada imagen y escribe unas palabras sobre cada una. Después envía el formulario de nuevo.
  spent-form-link:
    title: Este enlace ya no funciona
    lead: Un enlace sirve durante 15 minutos. Si no confirmaste en ese tiempo, no se ha gastado nada. Vuelve a rellenar el formulario para recibir otro.
