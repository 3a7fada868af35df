# Spanish, machine-translated from verify.en.yaml and plugins/verify/messages/. Corrections are welcome.
checks:
  input.empty: No hay nada que comprobar. Indique la dirección, la imagen o el archivo de una insignia.
  input.unrecognised: Esto no es una insignia. Indique la dirección web, la imagen original o el archivo de una insignia.
  input.nothing-at: No hay ninguna insignia en {url}.
  input.broken-json: Este texto está incompleto o dañado. Vuelva a copiarlo entero o use la dirección de la insignia.
  input.unsupported: Puede ser una credencial, pero no de un tipo que este verificador pueda comprobar.
  input.too-large: Supera los {megabytes} MB que lee el verificador.
  input.too-deep: Esto lleva de una dirección a otra sin llegar a una insignia.
  input.out-of-time: La comprobación se detuvo a los {limit} segundos. Eso no dice nada de la insignia.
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
  page.no-badge: Esta página no contiene ningún registro comprobable de una insignia. Si muestra la insignia de alguien, pídale que descargue su imagen y compruebe ese archivo.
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
  structure.sufficient: Contiene todo lo necesario para comprobarla.
  structure.missing: 'Falta información que toda insignia debe tener: {fields}.'
  structure.malformed: 'Parte de la información no tiene la forma que exige el estándar: {fields}.'
  structure.unreadable: "Falta información necesaria para comprobarla, o no se puede leer: {fields}."
  structure.slip-missing: "Omite detalles que pide {standard}, lo que no afecta al resultado: {fields}."
  structure.slip-malformed: "Algunos detalles no están escritos como pide {standard}, lo que no afecta al resultado: {fields}."
  revocation.not-revoked: El emisor no la ha revocado.
  revocation.revoked: El emisor ha revocado esta insignia.
  revocation.revoked-because: El emisor ha revocado esta insignia. El motivo indicado es «{reason}».
  revocation.unreadable-list: No se pudo interpretar la lista de insignias revocadas del emisor.
  revocation.no-id: No tiene un identificador que buscar en la lista de insignias revocadas del emisor.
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
  ob2.not-a-profile: El documento de {url} no es el perfil de un emisor, así que no puede respaldar una insignia.
  ob2.additions-unchecked: Su información adicional o sus avales no se pudieron comprobar y no cuentan.
  scope.inside: El registro está publicado donde el emisor de {url} guarda sus insignias.
  scope.outside: Nombra al emisor de {issuer}, pero ese emisor no respalda {url}.
  scope.unclear: El emisor de {issuer} no deja claro si respalda {url}.
  scope.ambiguous: La URL {url} puede llevar fuera de la carpeta en la que parece estar, así que no muestra de quién es.
  scope.badge-elsewhere: La descripción de la insignia está en un sitio distinto del del emisor, en {url}.
  scope.redirected: Su dirección lleva a {url}, que el emisor no declara como propia.
  scope.no-https: La conexión con {url} no está cifrada, así que su respuesta pudo alterarse por el camino.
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
  endorsement.about-other: Un aval se dio a otra cosa ({subject}) y no cuenta.
  endorsement.not-by-endorser: Un aval no está respaldado por el avalista que nombra y no cuenta.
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
  page.platform: "Esta es la página de una plataforma de insignias. El registro de la insignia está en {url}."
  page.ask-for-picture: "Pida al titular que descargue la imagen de la insignia desde esa plataforma y compruebe ese archivo."
  page.differs: "La página es una copia que difiere del registro del emisor: muestra «{shown}» donde el registro indica «{recorded}»."
  page.name-unconfirmed: "La página nombra a «{shown}», pero es una copia, y el registro del emisor no indica ningún nombre. Compruebe el correo electrónico del titular."
  h-badge.other-folder: "Nombra al emisor de {issuer}, pero está publicada en otra parte de ese servidor, en {url}, que puede pertenecer a otra persona."
  h-badge.incomplete: "La página del emisor omite algunos datos, lo que no afecta a la insignia: {fields}."
