# Machine-translated from proof.en.yaml, and not reviewed by a native speaker.
proof:
  ask:
    title: Pedir una prueba a una cartera
    lead: Cualquiera puede copiar el enlace de una insignia. Solo la cartera de quien la obtuvo puede demostrar que es suya.
    badge: Una insignia
    which: ¿Qué insignia?
    hint: La persona necesita una aplicación de cartera que tenga esta insignia y responda a solicitudes, como LearnCard.
    other: Mostrar un código QR
    same: Usar una cartera de este dispositivo
    unsigned: Este emisor aún no tiene insignias para carteras.
    claims: Qué pedir
    claimsHint: Pida solo lo necesario. Se indica a la cartera que usted no lo conservará.
    signIn: El personal puede iniciar sesión para pedir un permiso de conducir móvil
    noWallet: ¿Sin cartera? Compruebe el enlace o el archivo de una insignia
    noBadge: Elija una insignia de la lista.
    noClaim: Elija al menos un dato.
    noReader: El servicio no está configurado para pedir permisos. Quien lo administra encontrará el motivo en su registro.
  licence:
    title: Un permiso de conducir móvil
    'true': Sí
    'false': 'No'
    withheld: No compartido
    unshown: No se puede mostrar aquí
  states:
    scan:
      title: Pida que lo escaneen con la cartera
      lead: El código sirve una vez, durante {minutes} minutos. El resultado aparecerá aquí.
    open:
      title: Abra su cartera
      lead: El enlace sirve una vez, durante {minutes} minutos. Su cartera le llevará de vuelta al resultado.
    badge:
      title: La insignia está demostrada
      lead: La insignia es auténtica y está vigente, y se emitió para la cartera que acaba de responder.
    licence:
      title: El permiso es auténtico
      lead: Una autoridad de confianza lo emitió para el dispositivo que acaba de responder. Lea cada respuesta a continuación.
    failed:
      title: No se demostró nada
    refused:
      title: No se compartió nada
    expired:
      title: Se acabó el tiempo
      lead: Ninguna cartera respondió a tiempo, así que no se demostró nada.
    answered:
      title: Una cartera ha respondido
      lead: El resultado está en la página que la cartera abre en este navegador. Si no abrió ninguna, aquí no se ha demostrado nada. Vuelva a pedirlo.
  reasons:
    declined: La persona lo rechazó, o su cartera no tiene lo que usted pidió.
    malformed: No se pudo leer la respuesta de la cartera.
    mismatch: La respuesta no corresponde a esta solicitud. Puede ser copia de una anterior.
    invalid: Lo que mostró la cartera no es válido. Su firma no supera la comprobación.
    undetermined: No se pudo comprobar la respuesta. Eso no significa que sea falsa. Inténtelo más tarde.
    other-issuer: Lo que mostró la cartera es de un emisor que aquí no se acepta.
    other-credential: La cartera mostró algo distinto de lo que usted pidió.
    not-owned: La cartera mostró una copia que no se emitió para ella. Quien obtuvo una insignia puede iniciar sesión aquí y añadir su propia copia a la cartera.
    revoked: El emisor lo ha revocado.
    suspended: El emisor lo ha suspendido.
    expired: Ha caducado.
    not-yet-valid: Aún no es válido.
  limits:
    title: Lo que esto no demuestra
    person: Quién usa la cartera. Si importa, compare el nombre o el retrato con la persona.
    relay: Que la cartera esté aquí con usted. Una foto del código QR se puede enviar a otra persona.
    revocation: Que el permiso no haya sido revocado. Eso no se comprueba.
  code: Código QR para escanear con la cartera
  open: Abrir la cartera
  waiting: Esperando a la cartera
  asked: Se pidió
  badge: Insignia
  earner: Concedida a
  noName: No consta ningún nombre
  issuer: Emisor
  again: Volver a pedir
  kept: Solo este navegador recibe el resultado. El servicio lo olvida a los {minutes} minutos.
refusals:
  proof-busy:
    title: Hay demasiadas solicitudes abiertas
    lead: Inténtelo de nuevo en unos minutos.
  proof-gone:
    title: Aquí no hay ningún resultado
    lead: Un resultado se conserva unos minutos, y solo para el navegador que lo pidió. Si su cartera abrió otro navegador, empiece de nuevo en este. Si alguien le envió la solicitud, no recibirá nada a menos que usted le pase este enlace.
