# Spanish, machine-translated from verify.en.yaml and plugins/verify/messages/. Corrections are welcome.
checks:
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
  key.no-purpose: "El perfil de {url} incluye la clave sin indicar qué puede firmar."
  key.misleading-url: "No se usaron las claves de {url}, porque esa URL puede llevar a un lugar distinto del que aparenta."
  key.withdrawn: La clave que la firmó fue revocada, según {url}. Pida una copia firmada de nuevo.
  key.expired: La clave que la firmó ha caducado, según {url}. Pida una copia firmada de nuevo.
  key.wrong-document: El documento de {url} no describe {id}, así que no se usaron sus claves.
  key.unknown-method: Este verificador no puede consultar las claves de {id}.
  credential.jwt-differs: 'El token firmado y la credencial que contiene no coinciden en: {claims}.'
  input.unchecked-format: "Este verificador no comprueba este formato: {format}. Bien puede ser auténtico. Pregunte a su emisor dónde verificarlo."
  credential.learner-record: "Es un Comprehensive Learner Record (CLR). Las credenciales que contiene no se comprobaron: verifique cada una por separado."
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
  status.other-signer: "El emisor eligió la lista de estados de {url}, pero la firmó un tercero: {signer}."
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
  presentation.unsigned: "No se demostró la posesión: nadie firmó esta presentación, así que cualquiera con una copia de sus credenciales pudo crearla."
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
