# Machine-translated from award.en.yaml, and not reviewed by a native speaker.
awardPage:
  uncheckedText: Esta página muestra la insignia tal como se publicó.
  addToLinkedIn: Añadir a LinkedIn
  share: Compartir
  print: Imprimir certificado
  allTheirs: Ver todas sus insignias
  files: Archivos para descargar
  svg: Imagen vectorial (SVG)
  embed: Insertar en un sitio web
  embedText: Pegue uno de estos fragmentos en su sitio, portafolio o README.
  record: Compruebe esta insignia cuando quiera
  questions: Si tiene preguntas, el emisor puede ayudarle.
  compact:
    download: Credencial compacta (texto del código QR)
    qr: Código QR de la credencial firmada
    caption: Credencial firmada. Escanéala en
    addressCaption: Abre la página de esta insignia
  wallet:
    title: Añadir a una cartera
    scan: En Learner Credential Wallet, añada una credencial escaneando este código o pegando la dirección.
    qr: Código QR de la dirección de la credencial firmada
    address: Dirección para la cartera
    others: LearnCard acepta el texto del archivo de la credencial (JSON), que está entre los archivos para descargar. Puede que otras carteras no acepten ninguno de los dos; Apple Wallet y Google Wallet no lo hacen.
    own: ¿Es suya esta insignia? Inicie sesión para obtener una copia vinculada a su cartera, con la que podrá demostrarlo.
    signIn: Iniciar sesión y obtener su copia
  linkedIn:
    title: Datos para LinkedIn
    text: Si el formulario de LinkedIn queda vacío, rellénelo con estos datos.
    name: Nombre
    organization: Empresa emisora
    issued: Fecha de expedición
    expires: Fecha de caducidad
    id: ID de la credencial
    url: URL de la credencial
awardScript:
  unchecked: Sin comprobar
  checking: Comprobando…
  valid: Válida
  validText: Confirmada ahora mismo por {address}
  expired: Caducada
  expiredText: Otorgada por {address}, pero ya venció.
  early: Aún no es válida
  earlyText: Otorgada por {address} con fecha futura.
  revoked: Revocada
  revokedText: Retirada o suspendida por {address}
  invalid: No válida
  invalidText: No superó una comprobación y no es fiable.
  undeterminedText: No se pudo comprobar. Inténtelo más tarde.
  elsewhereText: Esto es una copia. El original está en {address}
  match: Sí, se otorgó a esta dirección.
  mismatch: No coincide. Revise la ortografía o pregunte qué dirección se usó.
  notCompared: No se pudo confirmar la insignia, así que no se comparó nada.
  copy: Copiar
  copied: Copiado
  linkCopied: Enlace copiado
  selected: El texto está seleccionado, listo para copiar.
  qr: Código QR de la dirección de esta insignia
