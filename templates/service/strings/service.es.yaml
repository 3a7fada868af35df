service:
  skip: Saltar al contenido
  account: Su cuenta
  mine: Sus insignias
  signOut: Cerrar sesión
signIn:
  title: Iniciar sesión
  lead: Vea todas sus insignias y decida quién las encuentra. No necesita contraseña.
  email: Correo electrónico
  hint: La dirección a la que se otorgaron sus insignias.
  badEmail: Escriba una dirección de correo, como ada@example.org.
  send: Enviarme un enlace
  provider: Iniciar sesión con {provider}
  confirm: Continuar como {email}.
  sent:
    title: Revise su correo
    lead: Hemos enviado un enlace a {email}. Sirve una sola vez, durante {minutes} minutos.
    late: Si no llega, mire en la carpeta de correo no deseado.
    again: Usar otra dirección de correo
  mail:
    subject: Inicie sesión en {issuer}
    text: Este enlace le da acceso a sus insignias de {issuer}. Sirve una sola vez, durante {minutes} minutos.
    notYou: Si no lo ha pedido, no tiene que hacer nada. No lo reenvíe.
refusals:
  not-found:
    title: Esta página no existe
    lead: Revise el enlace. Si llegó por correo, puede que su programa lo haya cortado.
  signed-out:
    title: Su sesión está cerrada
    lead: No se ha cambiado nada. Inicie sesión y vuelva a intentarlo.
  forbidden:
    title: No tiene acceso a esta página
    lead: Quizá deba cerrar la sesión e iniciarla con otra dirección de correo.
  no-launch:
    title: Abra esta página desde su curso
    lead: Vuelva a su curso y elija de nuevo el enlace a las insignias.
  other-origin:
    title: Ese formulario vino de otro sitio
    lead: No se ha cambiado nada. Abra de nuevo la página y envíe el formulario desde allí.
  spent-link:
    title: Este enlace ya no sirve
    lead: Un enlace sirve una sola vez, durante 15 minutos. Pida uno nuevo.
  provider-down:
    title: Ese servicio de acceso no responde
    lead: Inténtelo más tarde o inicie sesión con un enlace por correo.
  provider-refused:
    title: No se ha iniciado la sesión
    lead: El acceso se canceló o tardó demasiado. Vuelva a intentarlo.
  unverified-email:
    title: Su correo no está confirmado allí
    lead: Su cuenta no acredita ninguna dirección de correo. Inicie sesión con un enlace por correo.
  too-large:
    title: Es demasiado grande
    lead: No se ha cambiado nada. Vuelva atrás y envíe menos a la vez o un archivo más pequeño.
  too-many:
    title: Demasiados intentos
    lead: Espere unos minutos. Si pidió un correo, mire en la carpeta de correo no deseado.
  verifier-busy:
    title: Hay demasiadas comprobaciones en curso
    lead: No se ha comprobado nada. Vuelva a intentarlo en un momento.
  unavailable:
    title: Ahora no se puede guardar
    lead: El servicio no funciona en este momento. Vuelva a intentarlo en unos minutos.
  refused:
    title: No se ha podido hacer
    lead: No se ha cambiado nada. Si vuelve a ocurrir, escriba al emisor.
  fault:
    title: Algo ha fallado
    lead: El fallo es nuestro. Si vuelve a ocurrir, escriba al emisor.
