# Machine-translated from issuance.en.yaml, and not reviewed by a native speaker.
issuance:
  cancel: Cancelar
  sameDevice: Abra el enlace en el dispositivo donde tiene {wallet}.
  address:
    title: Añadir una insignia a su cartera
    lead: '{wallet} pide su insignia. Primero, confirme su dirección de correo.'
  none:
    title: No hay nada que añadir
    lead: No hemos encontrado esa insignia para {email}. Puede que se otorgara a otra de sus direcciones de correo.
  consent:
    title: ¿Añadir esta insignia a {wallet}?
    lead: '{wallet} recibe una copia de su insignia, con todo lo que muestra su página. Después podrá presentarla como suya.'
    which: ¿Cuál?
    award: Otorgada
    'yes': Añadir a mi cartera
    warning: Continúe solo si acaba de pedirlo en su propia cartera.
  mail:
    subject: Añada su insignia de {issuer} a {wallet}
    text: Alguien ha pedido añadir una insignia de {issuer} a {wallet}. Si ha sido usted, abra este enlace en el dispositivo donde tiene la cartera. Sirve una sola vez, durante {minutes} minutos.
    button: Continuar
refusals:
  unregistered-wallet:
    title: Esta cartera no se conoce aquí
    lead: El emisor no ha registrado esta cartera o su dirección de retorno. Inicie sesión y añada la insignia desde su página, o escriba al emisor.
  not-for-wallet:
    title: Esta insignia no se puede añadir
    lead: No es suya o ya no es válida. La cartera no ha recibido nada.
  spent-consent-link:
    title: Este enlace ya no sirve
    lead: Un enlace sirve una sola vez, durante 15 minutos. Vuelva a empezar en su cartera.
