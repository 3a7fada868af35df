# Machine-translated from service.en.yaml, and not reviewed by a native speaker.
service:
  mine: Sus insignias
  lost: ¿Ha perdido el enlace a una de sus insignias?
  proof: Pedir a la cartera de alguien que demuestre que una insignia es suya
  send: Enviarme un enlace
  otherwise: También puede enviar su solicitud al emisor de otra forma.
  next:
    claim: Le enviamos un enlace por correo para comprobar que la dirección es suya. Ábralo y confirme, y la insignia será suya.
    application: Le enviamos un enlace por correo para comprobar que la dirección es suya. Cuando confirme, un mentor revisará su trabajo.
  answers:
    check-email: Revise su correo. Hemos enviado un enlace a {email}. Ábralo antes de 15 minutos para terminar. Si no llega, mire en la carpeta de correo no deseado.
    unknown-code: Este código es desconocido. Revise cada carácter o pida uno nuevo al emisor.
    used-code: 'Este código ya se ha usado. Pida uno nuevo al emisor. Si lo usó usted, mire aquí:'
    expired-code: Este código ha caducado. Pida uno nuevo al emisor.
    closed-badge: Esta insignia ya no se ofrece. Pregunte al emisor.
    bad-email: Escriba una dirección de correo completa, como name@example.com.
    address-in-text: Su nombre o un enlace contiene una dirección de correo, que se publicaría. Quítela e inténtelo de nuevo.
    bad-evidence: No se pudo leer alguna de sus evidencias. Revise cada enlace, vuelva a elegir cada imagen y escriba unas palabras sobre cada una.
    too-large: Es demasiado grande para enviarlo de una vez. Quite una imagen o ponga un enlace en su lugar, e inténtelo de nuevo.
    too-many: Ha habido demasiados intentos. Si ya pidió un enlace, mire en su correo y en el correo no deseado. Si no, espere unos minutos.
    down: Ahora mismo no pudimos enviarle un enlace. Lo que escribió sigue aquí. Inténtelo de nuevo en un momento o elija otra forma más abajo.
