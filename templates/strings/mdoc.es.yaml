# Machine-translated from the English messages of the mDoc verifier.
checks:
  mdoc.damaged: Este mDoc está incompleto o dañado. Vuelva a copiarlo entero.
  mdoc.too-deep: Sus datos están anidados más allá de los {limit} niveles que se leen.
  mdoc.no-document: La cartera no envió ningún documento (estado {status}).
  mdoc.other-type: Se emitió como {found}, no como {wanted}.
  mdoc.signed: Se firmó con la clave de «{name}».
  mdoc.chain: Los certificados del firmante están en regla.
  mdoc.no-iaca: No se indicó ningún certificado IACA de confianza. Hace falta el de «{name}».
  mdoc.untrusted: Ningún certificado IACA de confianza lo respalda. Menciona a «{name}».
  mdoc.unreadable-iaca: Un certificado de confianza está dañado y se omitió.
  mdoc.certificate-unfit: El certificado de «{name}» no permite este uso ({rule}).
  mdoc.unknown-extension: "El certificado de «{name}» impone una condición que este verificador no conoce ({extension})."
  mdoc.certificate-expired: El certificado de «{name}» caducó el {date}.
  mdoc.signed-outside: Se firmó el {date}, cuando el certificado de «{name}» no estaba vigente.
  mdoc.crl: No se comprobó si sus certificados fueron revocados.
  mdoc.status: 'Puede haber sido retirado: su lista de estados no se lee aquí.'
  mdoc.digests: Cada dato coincide con su huella.
  mdoc.altered: 'Estos datos se cambiaron o se añadieron: {claims}.'
  mdoc.complete: Contiene todos los datos solicitados.
  mdoc.missing: 'Solicitado pero no compartido: {claims}.'
  mdoc.possession: El dispositivo para el que se emitió respondió a esta solicitud.
  mdoc.possession-not-shown: 'No se demostró la posesión: no se indicó ninguna sesión.'
  mdoc.may-be-copy: No se demostró la posesión. Cualquiera con una copia podría presentarlo.
  mdoc.session-incomplete: Indique un desafío con su dominio, o bien una sesión completa.
  mdoc.no-device-proof: No contiene ninguna prueba del dispositivo del titular.
  mdoc.other-session: La prueba del dispositivo no corresponde a esta solicitud. Puede ser una repetición.
  mdoc.no-reader-key: Para comprobar el MAC del dispositivo hace falta la clave privada del lector.
