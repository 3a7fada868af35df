refusals:
  mail-down:
    title: Ahora no se pueden enviar correos
    lead: No se ha enviado ningún enlace ni se ha cambiado nada. Vuelva a intentarlo en unos minutos.
  mail-busy:
    title: Hay muchos correos pendientes de envío
    lead: No se ha enviado ningún enlace, porque llegaría demasiado tarde. Vuelva a intentarlo en unos minutos.
