# Machine-translated from claims.en.yaml, and not reviewed by a native speaker.
claims:
  sent: Revise su correo. Hemos enviado un enlace a {email}. Ábralo antes de {minutes} minutos para terminar.
  name: Nombre en la página pública de la insignia
  noName: Sin nombre
  listing: Quién puede encontrarla
  listed: Cualquiera. Aparece entre quienes tienen esta insignia.
  unlisted: Solo quien tenga el enlace. No aparece en la lista.
  email: Correo electrónico, que no se publica
  evidence: Evidencia {number}
  image: La imagen enviada
  change: ¿Hay algún error? No confirme. Vuelva a rellenar el formulario y recibirá un enlace nuevo.
  held: Ya tiene esta insignia
  open: Ver su insignia
  contact: Contactar con el emisor
  claim:
    subject: 'Confirme su insignia: {badge}'
    mail: Abra este enlace para reclamar la insignia «{badge}» de {issuer}. Sirve una vez, durante {minutes} minutos.
    title: Reclame su insignia
    lead: Revise lo que se publicará y confirme.
    confirm: Reclamar esta insignia
  apply:
    subject: 'Confirme su solicitud: {badge}'
    mail: Abra este enlace para solicitar la insignia «{badge}» de {issuer}. Sirve una vez, durante {minutes} minutos.
    title: Confirme su solicitud
    lead: Un mentor revisará su trabajo. Si obtiene la insignia, su nombre y sus evidencias se publicarán con ella.
    confirm: Enviar mi solicitud
  states:
    waiting:
      title: Un momento
      lead: Su correo está confirmado. Esta página avanzará sola.
      step: Guardando su solicitud…
    delayed:
      title: Esto tarda más de lo normal
      lead: Tenemos su solicitud y no hace falta que la repita. Puede cerrar esta página y volver a abrir el enlace del correo más tarde.
      step: Seguimos intentándolo…
    awarded:
      title: La insignia es suya
      lead: Su página estará lista en unos minutos. Espere aquí o búsquela más tarde en «Sus insignias».
      step: Publicando su página…
    shown:
      title: La insignia es suya
      lead: Su página está lista. Allí puede descargarla y compartirla.
    filed:
      title: Su solicitud ha llegado
      lead: Un mentor revisará su trabajo y recibirá la respuesta por correo.
refusals:
  unknown-code:
    title: Este código es desconocido
    lead: Revise cada carácter del código o pida uno nuevo al emisor.
  used-code:
    title: Este código ya se ha usado
    lead: Lo sentimos, el código se usó antes de esta solicitud. Pida uno nuevo al emisor.
  expired-code:
    title: Este código ha caducado
    lead: El último día del código ya pasó. Pida uno nuevo al emisor.
  code-for-someone-else:
    title: Este código es para otra dirección de correo
    lead: El código no se ha gastado. Reclámelo de nuevo con la dirección que el emisor tiene de usted.
  revoked-earner:
    title: Esta insignia no se puede reclamar de nuevo
    lead: El emisor se la retiró y solo él puede volver a darla. Escríbale si cree que es un error.
  closed-badge:
    title: Esta insignia no se ofrece
    lead: La insignia ya no se concede de esta forma. Pregunte al emisor.
  bad-email:
    title: Eso no es una dirección de correo
    lead: Escriba una dirección de correo completa, como name@example.com.
  address-in-text:
    title: Se publicaría una dirección de correo
    lead: Quite cualquier dirección de correo de su nombre y sus enlaces, e inténtelo de nuevo. Si no hay ninguna, escriba al emisor.
  bad-evidence:
    title: No se pudieron leer las evidencias
    lead: Revise cada enlace, vuelva a elegir cada imagen y escriba unas palabras sobre cada una. Después envíe el formulario de nuevo.
  spent-form-link:
    title: Este enlace ya no funciona
    lead: Un enlace sirve durante 15 minutos. Si no confirmó en ese tiempo, no se ha gastado nada. Vuelva a rellenar el formulario para recibir otro.
