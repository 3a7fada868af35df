# Spanish, machine-translated from verify.en.yaml and plugins/verify/messages/. Corrections are welcome.
verify:
  title: Verificar una insignia
  lead: Averigüe quién respalda una insignia y si sigue vigente. La comprobación se hace en su navegador y no se sube nada.
  form:
    file: Elija un archivo de insignia
    fileHint: o suéltelo aquí. Una imagen, una foto de un código QR, un PDF, JSON o un mDoc.
    text: O pegue su dirección o su texto
    submit: Verificar
    checking: Comprobando…
    camera: Escanear un código QR
    iacasUnavailable: No se pudieron cargar los certificados en los que confía este sitio, así que no se usaron. Inténtelo de nuevo.
    nothingGiven: Primero elija un archivo o pegue una dirección.
    unreadable: No se pudo abrir ese archivo. Vuelva a elegirlo.
  conditions:
    title: Más opciones
    trust: Emisores de confianza
    trustHint: Aceptar solo estos. Un sitio, nombre de host o DID por línea. Para un mDoc, pegue un certificado PEM; también cuentan aquellos en los que confía este sitio.
    challenge: Desafío
    challengeHint: Para una presentación de una cartera digital. El texto de un solo uso que pidió firmar al titular.
    domain: Dominio
    domainHint: Para una presentación. El sitio al que debe ir dirigida.
    optional: Comprobaciones de una credencial compacta
    notACertificate: Pegue el certificado entero, desde la línea BEGIN CERTIFICATE hasta la línea END CERTIFICATE.
    notAnIssuer: «{entry}» no es un sitio, un nombre de host ni un DID.
  about:
    title: Qué le dice una comprobación
    real:
      question: ¿Quién la respalda?
      answer: El registro, o la clave que lo firmó, se vuelve a leer del propio sitio del emisor, así que una copia editada o inventada no demuestra nada. Usted ve la dirección de ese sitio y puede decidir si confía en él.
    current:
      question: ¿Sigue vigente?
      answer: Una insignia puede caducar y su emisor puede revocarla. Ambas cosas se comprueban en este mismo momento.
    theirs:
      question: ¿Es de esa persona?
      answer: Cualquiera puede reenviar un enlace o una imagen. Tras la comprobación, escriba el correo del titular para ver si la insignia se otorgó a esa dirección.
  withoutScript:
    title: Esta comprobación necesita JavaScript
    why: Se hace en su navegador para no tener que subir nada. Active JavaScript en esta página para usarla.
    byHand: 'También puede comprobar una de nuestras insignias por su cuenta. Abra la página de la insignia otorgada, que muestra sus fechas e indica si fue revocada, y asegúrese de que su dirección empieza por:'
  verdicts:
    valid:
      title: Esta insignia es válida
      meaning: El sitio indicado abajo confirma que otorgó esta insignia y que no la ha revocado.
    expired:
      title: Esta insignia ha caducado
      meaning: Se otorgó de verdad, pero ya no está vigente.
    not-yet-valid:
      title: Esta insignia aún no es válida
      meaning: Se otorgó de verdad, pero con una fecha futura.
    revoked:
      title: Esta insignia fue revocada
      meaning: Ya no está vigente y no debe confiarse en ella.
    invalid:
      title: Esta insignia no es válida
      meaning: No superó una comprobación y no debe confiarse en ella.
    not-theirs:
      title: Esta insignia no corresponde a ese correo
      meaning: Revise cómo está escrito o pregunte a qué dirección se otorgó la insignia.
    not-trusted:
      title: No procede de un emisor de su confianza
      meaning: Quien la respalda no está en la lista que usted indicó.
    no-badge:
      title: No se encontró ninguna insignia
      meaning: Aquí no había nada que verificar.
    undetermined:
      title: No se pudo comprobar esta insignia
      meaning: Eso no significa que sea falsa, pero no se ha confirmado.
  credentialVerdicts:
    valid:
      title: Esta credencial es válida
      meaning: El sitio indicado abajo la firmó y no la ha revocado.
    expired:
      title: Esta credencial ha caducado
      meaning: Se emitió de verdad, pero ya no está vigente.
    not-yet-valid:
      title: Esta credencial aún no es válida
      meaning: Se emitió de verdad, pero con una fecha futura.
    revoked:
      title: Esta credencial fue revocada
      meaning: Ya no está vigente y no debe confiarse en ella.
    invalid:
      title: Esta credencial no es válida
      meaning: No superó una comprobación y no debe confiarse en ella.
    undetermined:
      title: No se pudo comprobar esta credencial
      meaning: Eso no significa que sea falsa, pero no se ha confirmado.
  presentationVerdicts:
    valid:
      title: Esta presentación es válida
      meaning: Está tal como la firmó quien la presenta, y todas sus credenciales están vigentes.
    expired:
      title: Esta presentación ha caducado
      meaning: Es auténtica, pero ella o una de sus credenciales ya no está vigente.
    not-yet-valid:
      title: Esta presentación aún no es válida
      meaning: Es auténtica, pero ella o una de sus credenciales tiene una fecha futura.
    revoked:
      title: Esta presentación contiene una credencial revocada
      meaning: Esa credencial ya no está vigente y no debe confiarse en ella.
    invalid:
      title: Esta presentación no es válida
      meaning: No superó una comprobación y no debe confiarse en ella, aunque alguna de sus credenciales sea auténtica.
    undetermined:
      title: No se pudo comprobar esta presentación
      meaning: Eso no significa que sea falsa, pero no se ha confirmado.
  part: Credencial {number} de {count}
  codePart: Código QR {number} de {count}
  partChecks: Mostrar las comprobaciones de esta credencial
  awardedTo: Concedida a {name}
  awardedToHint: Este es el nombre que indica el emisor. Compárelo con el del certificado o la página que le mostraron.
  claimedName: Nombre declarado del emisor
  vouchedBy: Sitio que la respalda
  vouchedByHint: Cualquiera puede usar cualquier nombre. Asegúrese de que esta dirección pertenece al emisor que espera.
  signedByKey: Clave que la firmó
  signedByKeyMeaning: Está tal como la firmó la clave indicada abajo y no ha sido revocada.
  signedByKeyHint: Este emisor es solo una clave, sin dirección web. Cualquiera puede crear una clave y usarla con cualquier nombre. Pregunte al emisor que espera si esta clave es suya.
  signedOnlyMeaning: El sitio de abajo la firmó. No se hicieron todas las comprobaciones.
  certifiedBy: Certificado que la avala
  certifiedByMeaning: Está tal como la firmó su emisor, bajo el certificado de abajo.
  certifiedByHint: Es el nombre que figura en un certificado en el que confía usted o este sitio. No es una dirección web.
  presentedBy: Presentada por
  presentedByHint: Es quien firmó la presentación. Cada una de sus credenciales tiene su propio emisor.
  claims:
    title: Lo que dice de su sujeto
    portrait: Retrato
    unshownPortrait: Está en un formato que no se puede mostrar aquí
    unverifiedPortrait: Retrato, sin verificar
    unverified: Sin verificar. No confíe en estas afirmaciones.
  badge:
    unconfirmed: Declarado, sin confirmar
    issuer: Emisor
    issued: Emitida
    expires: Válida hasta
    criteria: Criterios
    readCriteria: Leer los criterios
    evidence: Evidencias
    alignment: Alineada con
  holder:
    title: ¿Es de esa persona?
    email: Correo del titular
    hint: Cualquiera puede reenviar una insignia. Así sabrá si se otorgó a esa dirección, que nunca sale de su navegador.
    submit: Comparar
  choices:
    title: ¿A qué insignia se refiere?
    lead: Esa página contiene varias. Elija una para comprobarla.
    noAddress: Esta no tiene dirección propia, así que no se puede comprobar.
  blocked:
    title: Comprobarla desde un terminal
    why: Su navegador no pudo leer {host}. Puede que ese sitio impida a los navegadores leerlo desde otros sitios (CORS). Este comando no tiene esa limitación y funciona donde esté instalado Badgewright.
    saveAs: Primero guarde la insignia en un archivo llamado {file}.
    copy: Copiar comando
    copied: Copiado.
    selected: El comando está seleccionado. Cópielo con el teclado o el menú.
  extensionsTitle: Información adicional
  endorsements:
    title: Avales
    unnamed: Avalista sin nombre
    vouchedBy: 'Sitio que lo respalda:'
    unconfirmed: La insignia declara este aval. No confíe en él.
    about:
      award: Avala este otorgamiento
      badge: Avala esta insignia
      issuer: Avala al emisor
    verdicts:
      valid: Confirmado
      expired: Caducado
      not-yet-valid: Aún no válido
      revoked: Retirado
      invalid: No válido
      undetermined: Sin confirmar
  displayer:
    title: Comprobación de la insignia
    hint: Haga clic o pulse Intro para verificar
    unnamed: Insignia digital
    close: Cerrar
    openPage: Comprobarla en la página de verificación
    unavailable: No se pudo cargar el verificador desde {host}. Puede que ese sitio no deje que otros lo usen (CORS) o que esta página no lo permita. Eso no dice nada de la insignia. Siga el enlace de abajo para comprobarla.
  formats:
    ob0.5: Open Badges 0.5
    ob1.0: Open Badges 1.0
    ob1.1: Open Badges 1.1
    ob2: Open Badges 2.0
    ob3: Open Badges 3.0
    h-badge: Insignia en una página web (h-badge)
    vc: Credencial verificable
    vp: Presentación verificable
    cwt: Credencial compacta (CBOR Web Token)
    mdoc: Documento móvil (mdoc)
  checksTitle: Qué se comprobó
  checkNames:
    input: Lo que aportó
    hosted: Registro publicado
    badge: Insignia
    issuer: Emisor
    structure: Datos completos
    scope: Sitio del emisor
    signature: Firma
    issuer-key: Clave del emisor
    encoding: Codificación
    certificate: Certificado del emisor
    digests: Datos sin alterar
    possession: Dispositivo del titular
    requested: Datos solicitados
    context: Significado de sus términos
    schema: Esquema declarado
    trust: Emisor de confianza
    credential: Credencial
    holder: Clave de quien presenta
    ownership: Titularidad
    challenge: Desafío
    domain: Dominio
    h-badge: Insignia en la página
    extension: Información adicional
    endorsement: Aval
    revocation: Revocación
    not-before: Fecha de emisión
    expiry: Caducidad
    recipient: Titular
  statuses:
    passed: Superada
    failed: No superada
    undetermined: Sin determinar
    skipped: Sin comprobar
serviceCheck:
  lead: Averigüe quién respalda una insignia y si sigue vigente. La comprobación se hace en su navegador y no se sube nada a menos que usted lo pida.
  title: Comprobarla con el servicio de este sitio
  why: Su navegador no pudo leer {host}. Quizá el servicio de este sitio sí pueda.
  sends: El botón envía a {service} el archivo, el texto o la dirección que indicó, junto con sus opciones. Allí no se guarda nada de ello.
  send: Enviar a {service}
  madeTitle: Comprobada por el servicio de este sitio
  made: Este informe lo hizo {service}, no su navegador.
  holderHint: Cualquiera puede reenviar una insignia. Así sabrá si se otorgó a esa dirección. El correo y la insignia se envían a {service}, que no los guarda.
  down: El servicio no respondió, así que el informe de arriba no ha cambiado. Inténtelo más tarde.
  busy: El servicio está ocupado, así que el informe de arriba no ha cambiado. Inténtelo en unos minutos.
