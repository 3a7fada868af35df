# Machine-translated from service.en.yaml, and not reviewed by a native speaker.
service:
  mine: Tus insignias
  lost: ¿Has perdido el enlace a una de tus insignias?
  send: Enviarme un enlace
  otherwise: También puedes enviar tu solicitud al emisor de otra forma.
  next:
    claim: Te enviamos un enlace por correo para comprobar que la dirección es tuya. Ábrelo y confirma, y la insignia será tuya.
    application: Te enviamos un enlace por correo para comprobar que la dirección es tuya. Cuando confirmes, un mentor revisará tu trabajo.
  answers:
    check-email: Revisa tu correo. Hemos enviado un enlace a {email}. Ábrelo antes de 15 minutos para terminar. Si no llega, mira en la carpeta de correo no deseado.
    unknown-code: Este código es desconocido. Revisa cada carácter o pide uno nuevo al emisor.
    used-code: 'Este código ya se ha usado. Pide uno nuevo al emisor. Si lo usaste tú, mira aquí:'
    expired-code: Este código ha caducado. Pide uno nuevo al emisor.
    closed-badge: Esta insignia ya no se ofrece. Pregunta al emisor.
    bad-email: Escribe una dirección de correo completa, como name@example.com.
    address-in-text: Tu nombre o un enlace contiene una dirección de correo, que se publicaría. Quítala e inténtalo de nuevo.
    bad-evidence: No se pudo leer alguna de tus evidencias. Revisa cada enlace, vuelve a elegir cada imagen y escribe unas palabras sobre cada una.
    too-large: Es demasiado grande para enviarlo de una vez. Quita una imagen o pon un enlace en su lugar, e inténtalo de nuevo.
    too-many: Ha habido demasiados intentos. Si ya pediste un enlace, mira en tu correo y en el correo no deseado. Si no, espera unos minutos.
    down: Ahora mismo no pudimos enviarte un enlace. Lo que escribiste sigue aquí. Inténtalo de nuevo en un momento o elige otra forma más abajo.
