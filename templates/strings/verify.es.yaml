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
checks:
  input.empty: No hay nada que comprobar. Indique la dirección, la imagen o el archivo de una insignia.
  input.unrecognised: Esto no es una insignia. Indique la dirección web, la imagen original o el archivo de una insignia.
  input.nothing-at: No hay ninguna insignia en {url}.
  input.broken-json: Este texto está incompleto o dañado. Vuelva a copiarlo entero o use la dirección de la insignia.
  input.unsupported: Puede ser una credencial, pero no de un tipo que este verificador pueda comprobar.
  input.too-large: Supera los {megabytes} MB que lee el verificador.
  input.too-deep: Esto lleva de una dirección a otra sin llegar a una insignia.
  input.interrupted: El verificador no pudo terminar. Eso no dice nada de la insignia. Inténtelo de nuevo.
  image.baked: La imagen contiene datos de insignia.
  image.not-baked: 'Esta imagen no contiene datos de insignia. Las capturas de pantalla y las copias redimensionadas los pierden: pida el archivo original o la dirección de la insignia.'
  image.not-an-image: No es una imagen PNG ni SVG. Pida el archivo original o la dirección de la insignia.
  image.truncated: Esta imagen está incompleta. Vuelva a descargarla o pida la dirección de la insignia.
  image.malformed: Esta imagen está dañada. Pida el archivo original o la dirección de la insignia.
  image.bad-crc: 'Esta imagen se modificó o se dañó después de crearse: su suma de comprobación es incorrecta. Pida el archivo original.'
  image.compressed: Los datos de insignia de esta imagen están comprimidos, algo que el estándar prohíbe. Pida la dirección de la insignia.
  image.bad-encoding: El texto de esta imagen no tiene una codificación legible. Pida el archivo original o la dirección de la insignia.
  page.links-assertion: La página enlaza al registro de una insignia otorgada.
  page.elsewhere: La página no es del sitio que guarda el registro. Confíe en los datos que se muestran aquí, no en lo que dice la página.
  page.no-badge: Esta página no contiene ninguna insignia otorgada. Use la página de la insignia de una persona concreta.
  page.no-such-badge: Esta página no tiene ninguna insignia llamada «{fragment}».
  page.several: Esta página contiene {count} insignias. Abra la que le interesa y use su dirección.
  page.saved: Una copia guardada de esta página no indica de dónde procede. Use su dirección web.
  fetch.not-found: 'No se encontró nada en {url}. Puede que se haya movido o eliminado: el emisor lo sabrá.'
  fetch.gone: El documento de {url} se ha eliminado.
  fetch.status: El sitio respondió con un error ({status}) para {url}. Inténtelo más tarde.
  fetch.unreachable: No hubo respuesta de {url}. Puede que el sitio esté caído o que no deje que lo lean páginas de otros sitios (CORS).
  fetch.timeout: La respuesta de {url} tardó demasiado. Inténtelo más tarde.
  fetch.too-large: El documento de {url} es demasiado grande para comprobarlo.
  fetch.too-many: Esta insignia remite a demasiados documentos, así que no se leyó {url}.
  fetch.refused: El verificador no abre direcciones como {url}.
  fetch.private: La dirección {url} está en este equipo o en su red privada, así que no se abrió.
  fetch.offline: No se puede acceder a {url} porque esta comprobación se hace sin conexión.
  fetch.redirects: La dirección {url} redirige sin fin.
  fetch.not-json: El documento de {url} no contiene datos de insignia legibles.
  structure.complete: Tiene todo lo que exige {standard}.
  structure.missing: 'Falta información que toda insignia debe tener: {fields}.'
  structure.malformed: 'Parte de la información no tiene la forma que exige el estándar: {fields}.'
  revocation.not-revoked: El emisor no la ha revocado.
  revocation.revoked: El emisor ha revocado esta insignia.
  revocation.revoked-because: El emisor ha revocado esta insignia. El motivo indicado es «{reason}».
  revocation.unreadable-list: No se pudo interpretar la lista de insignias revocadas del emisor.
  dates.issued: Se emitió el {date}.
  dates.not-yet: No entra en vigor hasta el {date}.
  dates.never-expires: No caduca.
  dates.expires: Está vigente hasta el {date}.
  dates.expired: Caducó el {date}.
  dates.backwards: Su fecha de caducidad es anterior a su fecha de emisión.
  recipient.not-asked: No se indicó ningún correo, así que no se comprobó de quién es la insignia.
  recipient.match: Se otorgó al correo indicado.
  recipient.mismatch: No se otorgó al correo indicado. Puede que el titular usara otro.
  recipient.not-email: No identifica a su titular por correo, así que no se pudo comparar el indicado.
  recipient.none: No da ninguna dirección ni identificador de su titular, así que no se puede comprobar de quién es.
  recipient.did-match: Se otorgó al DID indicado.
  recipient.did-mismatch: No se otorgó al DID indicado.
  recipient.not-did: No identifica a su titular por un DID, así que no se pudo comparar el indicado.
  ob2.hosted: El registro de esta insignia se leyó de {url}.
  ob2.no-address: No da ninguna dirección web en la que comprobarla.
  ob2.signature-missing: Dice estar firmada, pero no trae ninguna firma.
  ob2.not-an-award: Esto describe una insignia o un emisor. No es una insignia otorgada a alguien.
  ob2.other-id: El documento de {url} declara otra dirección, que no lo confirma.
  ob2.moved: El documento de {url} da {id} como su dirección, así que se leyó esa en su lugar.
  ob2.copy-differs: La copia aportada difiere del registro publicado. Aquí se muestra el registro publicado.
  ob2.badge-found: La descripción de la insignia se leyó de {url}.
  ob2.badge-unlinked: No da ninguna dirección web de la insignia otorgada.
  ob2.issuer-found: El perfil del emisor se leyó de {url}.
  ob2.issuer-unlinked: No da ninguna dirección web del perfil del emisor, así que nada la vincula con él.
  ob2.no-issuer-email: El emisor no da ninguna dirección de contacto.
  scope.inside: El registro está publicado donde el emisor de {url} guarda sus insignias.
  scope.outside: Nombra al emisor de {issuer}, pero ese emisor no respalda {url}.
  scope.redirected: Su dirección lleva a {url}, que el emisor no declara como propia.
  scope.no-https: La conexión con {url} no está cifrada, así que su respuesta pudo alterarse por el camino.
  proof.none: No lleva firma, así que cualquiera pudo escribirla.
  proof.intact: Nada ha cambiado en ella desde que se firmó.
  proof.malformed: Su firma está incompleta o dañada ({field}). Pida el archivo original.
  proof.wrong-purpose: Se firmó con un fin distinto del que se necesita aquí ({purpose}).
  proof.expired: Su firma caducó el {date}.
  proof.broken-chain: Su firma se basa en otra anterior ({id}) que se ha eliminado.
  proof.too-complex: Es demasiado grande o compleja para comprobar su firma.
  proof.unread: No se pudo comprobar su firma porque no está claro qué se firmó.
  proof.others-failed: También lleva una firma que no es válida. Basta con una firma correcta.
  context.defined: Todas sus afirmaciones están definidas y cubiertas por la firma.
  context.as-written: La firma cubre todas sus afirmaciones tal como están escritas.
  context.unreachable: No se pudieron leer de {url} las definiciones de sus términos.
  context.undefined: 'Contiene algo que su firma no puede cubrir, porque nada lo define: {term}.'
  context.invalid: Las definiciones de sus términos son erróneas o se contradicen ({reason}).
  context.disguised: Está escrita de modo que se lee distinto de lo que se firmó ({term}).
  context.renamed: La etiqueta «{term}» no está cubierta por la firma, aunque el valor que la acompaña sí.
  key.listed: La clave figura en {url} entre las que pueden firmarla.
  key.is-identifier: La clave es la que representa {controller}.
  key.untied: Nada demuestra que la clave pertenezca a {controller}, así que cualquiera pudo firmarla.
  key.no-controller: No dice quién debía firmarla, así que pudo hacerlo cualquiera.
  key.not-found: La clave que nombra ({id}) no figura en {url}.
  key.other-purpose: La clave figura en {url}, pero no entre las que pueden firmarla.
  key.withdrawn: La clave que la firmó fue revocada, según {url}. Pida una copia firmada de nuevo.
  key.expired: La clave que la firmó ha caducado, según {url}. Pida una copia firmada de nuevo.
  key.wrong-document: El documento de {url} no describe {id}, así que no se usaron sus claves.
  key.unknown-method: Este verificador no puede consultar las claves de {id}.
  credential.jwt-differs: 'El token firmado y la credencial que contiene no coinciden en: {claims}.'
  credential.no-endorsement: No es una credencial de aval.
  schema.fits: Cumple las reglas que nombra, en {url}.
  schema.breaks: 'Incumple las reglas que nombra, en {url}: {reason}.'
  schema.unreachable: Nombra reglas que cumplir, pero no se pudieron leer de {url}.
  schema.unusable: Nombra reglas que cumplir, pero las de {url} son erróneas o demasiado costosas de aplicar.
  schema.unknown-type: Nombra reglas, en {url}, de un tipo que este verificador no puede aplicar.
  schema.too-many: Nombra {count} conjuntos de reglas. Este verificador aplica {limit} como máximo.
  status.none: No nombra ninguna lista de credenciales revocadas, así que no hay ninguna que consultar.
  status.suspended: El emisor la ha suspendido. No está vigente a menos que el emisor la restablezca.
  status.not-suspended: El emisor no la ha suspendido.
  status.refresh: El emisor tiene una versión más reciente.
  status.message: El emisor indica que su estado es «{status}».
  status.unknown-type: 'Su posible revocación se registra de una forma que este verificador no puede leer: {type}.'
  status.unknown-purpose: 'Tiene un estado cuyo significado este verificador desconoce: {purpose}.'
  status.bad-entry: No indica correctamente dónde consultar si ha sido revocada.
  status.too-many: Tiene {count} estados que consultar. Solo se comprobaron los {limit} primeros.
  status.unreadable: No se pudo interpretar la lista de estados de {url}, así que podría estar revocada.
  status.too-large: La lista de estados de {url} es demasiado grande, así que la credencial podría estar revocada.
  status.foreign: La lista de estados de {url} no es de su emisor, así que la credencial podría estar revocada.
  status.unconfirmed: 'La lista de estados de {url} no es fiable. Sobre esa lista: {reason}'
  status.other-purpose: La lista de estados de {url} no es de tipo {purpose}, así que no aclara nada.
  status.out-of-range: La lista de estados de {url} no tiene una entrada para ella, así que podría estar revocada.
  status.ambiguous: La lista de estados de {url} es de un tipo antiguo que se lee de dos maneras, y una de ellas la da por revocada. Pregunte al emisor.
  presentation.too-many: Contiene {count} credenciales, y no se comprueban más de {limit} a la vez.
  presentation.empty: No contiene ninguna credencial, así que solo muestra quién la firmó.
  presentation.not-a-credential: Esta entrada no es una credencial.
  presentation.unsupported-envelope: Está envuelta en un formato que este verificador no puede abrir.
  presentation.part-valid: La credencial {number} es válida.
  presentation.part-expired: La credencial {number} ha caducado.
  presentation.part-not-yet-valid: La credencial {number} aún no es válida.
  presentation.part-revoked: La credencial {number} fue revocada por su emisor.
  presentation.part-invalid: La credencial {number} no es válida.
  presentation.part-undetermined: No se pudo comprobar la credencial {number}.
  presentation.no-holder: No nombra a ningún titular. La firmó {signer}.
  presentation.not-by-holder: Nombra a {holder} como titular, pero la firmó {signer}.
  presentation.recipient-not-asked: No se indicó ningún correo que comparar con sus credenciales.
  presentation.recipient-match: Todas sus credenciales se otorgaron al titular indicado.
  presentation.recipient-mismatch: Una de sus credenciales no se otorgó al titular indicado.
  presentation.recipient-unknown: No todas sus credenciales pudieron compararse con el titular indicado.
  ownership.proved: La credencial {number} se refiere a {subject}, que firmó esta presentación.
  ownership.stranger: La credencial {number} se refiere a {subject}, que no firmó esta presentación. La muestra otra persona.
  ownership.unproved: La credencial {number} se refiere a {subject}, cuya firma no se pudo confirmar.
  ownership.no-did: La credencial {number} no identifica a su sujeto por un DID, así que no puede vincularse con quien la presenta. Pudo hacerlo cualquiera que tenga una copia.
  challenge.match: Se firmó para el desafío indicado.
  challenge.mismatch: No se firmó para el desafío indicado. Puede ser una copia de otra anterior.
  challenge.unproved: Su desafío solo cuenta con una firma confirmada, y no hay ninguna.
  challenge.own: No se indicó ningún desafío. Se firmó para «{value}».
  challenge.none: No se indicó ningún desafío y no se firmó para ninguno.
  challenge.not-fresh: 'No se demostró que sea reciente: sin un desafío suyo, podría ser una copia de una presentación anterior.'
  challenge.no-presentation: Se indicó un desafío. Solo una presentación puede responder a él, y esto no lo es.
  domain.match: Se firmó para el dominio indicado.
  domain.mismatch: No se firmó para el dominio indicado. Puede que fuera dirigida a otra persona.
  domain.unproved: Su dominio solo cuenta con una firma confirmada, y no hay ninguna.
  domain.own: No se indicó ningún dominio. Se firmó para «{value}».
  domain.none: No se indicó ningún dominio y no se firmó para ninguno.
  domain.no-presentation: Se indicó un dominio. Solo una presentación se firma para un dominio, y esto no lo es.
  trust.listed: Su emisor está en la lista que usted indicó, como {entry}.
  trust.not-listed: Procede de {issuer}, que no está entre sus emisores de confianza.
  trust.unproved: Su emisor no se confirmó, así que no se pudo comparar con los emisores de confianza.
  trust.no-credential: No contiene ninguna credencial de un emisor de su confianza.
  legacy.needs-address: La copia de una insignia tan antigua no indica de dónde procede. Use su dirección web.
  legacy.record-at-home: El registro está publicado en el sitio del emisor, {host}.
  legacy.record-elsewhere: Nombra al emisor de {issuer}, pero está publicada en {url}. Nada demuestra que la creara el emisor.
  legacy.key-at-home: Esa clave está publicada en el sitio del emisor, {host}.
  legacy.key-elsewhere: Nombra al emisor de {issuer}, pero su clave está publicada en {url}. Nada demuestra que la firmara el emisor.
  signature.intact: Nada ha cambiado en ella desde que se firmó con la clave de {url}.
  signature.mismatch: Su firma no coincide. Fue alterada, está incompleta o se firmó con otra clave.
  signature.garbled: Esta insignia firmada está incompleta o dañada. Vuelva a copiarla entera o pida el archivo original.
  signature.refused: Está firmada con un método ({algorithm}) que no permite saber quién la creó.
  signature.unknown-algorithm: Está firmada con un método ({algorithm}) del que este verificador no dispone.
  key.none: No se encontró ninguna clave con la que comprobar su firma.
  key.unusable: En {url} no hay ninguna clave pública que pueda comprobar este tipo de firma ({algorithm}).
  key.weak: La clave de {url} es demasiado corta ({bits} bits) para confiar en sus firmas.
  key.named: El emisor de {issuer} declara esa clave como propia.
  key.not-named: Nada demuestra que la clave de {url} sea del emisor, así que cualquiera pudo firmarla.
  key.other-owner: La clave de {url} dice pertenecer a {owner}, que no es este emisor.
  h-badge.published: La insignia está publicada en {url}, en el sitio del emisor que nombra.
  h-badge.other-origin: Nombra al emisor de {issuer}, pero está publicada en otro sitio, en {url}.
  h-badge.nofollow: La página marca esta insignia como escrita por un visitante (rel="nofollow"), así que el sitio no la respalda.
  h-badge.no-revocation: Una insignia de este tipo está vigente mientras su página la muestre, y la página aún la muestra.
  h-badge.saved: Una página guardada o pegada no demuestra nada por sí sola, así que en su lugar se comprobó la página de {url}.
  h-badge.none: Esta página enlaza al registro de una insignia otorgada, pero no muestra ningún h-badge.
  h-badge.unreadable: Esta página está demasiado dañada o anidada para leerla.
  h-badge.other-name: La página aportada llama a la insignia «{shown}», pero el registro publicado la llama «{recorded}».
  h-badge.other-recipient: La página aportada nombra a un titular distinto del que figura en el registro publicado. Compruebe el correo del titular.
  extension.fits: La información adicional «{type}» cumple sus reglas.
  extension.no-rules: La información adicional «{type}» no trae reglas con las que comprobarla, lo cual está permitido.
  extension.breaks-rules: 'La información adicional «{type}» incumple sus reglas: {reason}.'
  extension.unreachable: No se pudo comprobar la información adicional «{type}» porque sus reglas no se pudieron leer de {url}.
  extension.unusable: No se pudo comprobar la información adicional «{type}» porque las reglas de {url} son erróneas o demasiado costosas de aplicar.
  extension.too-many: Tiene {count} bloques de información adicional. Solo se comprobaron los {limit} primeros.
  endorsement.confirmed: '{url} confirma el aval de «{name}».'
  endorsement.about-other: 'Muestra un aval que se dio a otra cosa: {subject}.'
  endorsement.not-by-endorser: Muestra un aval que el avalista nombrado no respalda.
  endorsement.self: Un aval procede del propio emisor, así que no es una opinión independiente.
  endorsement.revoked: Un aval fue retirado por su avalista y ya no cuenta.
  endorsement.expired: Un aval ha caducado y ya no cuenta.
  endorsement.not-yet-valid: Un aval aún no ha entrado en vigor y no cuenta.
  endorsement.unconfirmed: Un aval no se pudo confirmar y no cuenta. {reason}
  endorsement.incomplete: 'En su registro o en el perfil de su avalista faltan estos datos, o son incorrectos: {fields}.'
  endorsement.too-many: Muestra {count} avales. Solo se comprobaron los {limit} primeros.
  rule.whole: el contenido
  rule.unfit: el contenido no se ajusta
  rule.missing: falta {field}
  rule.must-be: '{field} debe ser {value}'
  rule.above: '{field} debe ser mayor que {value}'
  rule.at-least: '{field} debe ser como mínimo {value}'
  rule.below: '{field} debe ser menor que {value}'
  rule.at-most: '{field} debe ser como máximo {value}'
  rule.multiple: '{field} debe ser múltiplo de {value}'
  rule.min-length: '{field} debe tener al menos {value} caracteres'
  rule.max-length: '{field} debe tener como máximo {value} caracteres'
  rule.min-items: '{field} debe tener al menos {value} elementos'
  rule.max-items: '{field} debe tener como máximo {value} elementos'
  rule.unique: '{field} no debe tener elementos repetidos'
  rule.format: '{field} debe tener el formato {value}'
  rule.pattern: '{field} no tiene la forma exigida'
  rule.one-of: '{field} debe ser uno de los valores {value}'
  rule.forbidden: '{field} no está permitido'
  rule.unmet: '{field} no cumple la regla «{keyword}»'
  kind.string: texto
  kind.number: un número
  kind.integer: un número entero
  kind.boolean: verdadero o falso
  kind.array: una lista
  kind.object: un grupo de valores
  kind.null: un valor vacío
  kind.either: '{first} o {second}'
