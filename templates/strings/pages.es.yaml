# Spanish, machine-translated from pages.en.yaml. To correct a text, put its key in templates/strings/es.yaml in your own site.
layout:
  skip: Saltar al contenido
  languages: Idioma
  badges: Insignias
  allBadges: Ver todas las insignias
  verify: Verificar una insignia
  about: Son Open Badges. Cualquiera puede verificarlas, sin cuenta.
  homePage: Sitio web
  contact: Contactar con el emisor
  feed: Canal de novedades
feeds:
  badges: Insignias disponibles
  awards: Concesiones recientes
catalog:
  title: Insignias
  eyebrow: Insignias emitidas por
  emptyTitle: No hay insignias por ahora
  empty: No se ofrece ninguna insignia en este momento. Sigue el canal para conocer las nuevas.
  search: Buscar insignias
  tags: Filtrar por etiqueta
  allTags: Todas
  moreTags: Más etiquetas
  matches:
    one: '{shown} de {count} insignia'
    many: '{shown} de {count} insignias'
    other: '{shown} de {count} insignias'
  noMatchTitle: Ninguna insignia coincide
  noMatch: Pruebe con menos palabras o con otra etiqueta.
  reset: Mostrar todas las insignias
badge:
  eyebrow: Insignia
  archivedEyebrow: Insignia archivada
  archived: Esta insignia ya no se ofrece. Archivarla no afecta a las ya concedidas.
  image: La insignia {badge}
  awarded:
    one: Concedida una vez
    many: Concedida {count} veces
    other: Concedida {count} veces
  notAwarded: Aún no concedida
  validFor: Validez
  version: Versión
  versionNumber: Versión {version}
  tags: Etiquetas
  criteria: Qué se exige
  howToEarn: Cómo conseguirla
  rarity: Rareza
  share: La tiene el {percent} de los titulares de este emisor
  alignment: Alineada con
  location: Dónde
  coordinates: Latitud {latitude}, longitud {longitude}
  related: Otras versiones
extensions:
  apply: Solicitar
  applyForBadge: Solicitar esta insignia
  accessibility: Accesibilidad
  features: Características
  hazards: Riesgos
  controls: Controles
  api: Funciona con
  more: Más información
  details: Detalles
  license: Licencia
  originalCreator: Creador original
  endorsements: Avales
  unchecked: El emisor indica estas direcciones. Esta página no ha comprobado quién las creó ni qué dicen.
  'yes': Sí
  'no': 'No'
duration:
  day:
    one: '{count} día'
    many: '{count} días'
    other: '{count} días'
  week:
    one: '{count} semana'
    many: '{count} semanas'
    other: '{count} semanas'
  month:
    one: '{count} mes'
    many: '{count} meses'
    other: '{count} meses'
  year:
    one: '{count} año'
    many: '{count} años'
    other: '{count} años'
roll:
  title: '{badge}: titulares, página {number}'
  heading: Titulares
  empty: Nadie ha conseguido aún esta insignia.
  beFirst: Podrías ser la primera persona.
  unlisted:
    one: Una concesión no aparece aquí. Su titular tiene un enlace para compartir.
    many: '{count} concesiones no aparecen aquí. Cada titular tiene un enlace para compartir.'
    other: '{count} concesiones no aparecen aquí. Cada titular tiene un enlace para compartir.'
  pages: Páginas de titulares
  position: Página {number} de {pageCount}
  newer: Más recientes
  older: Anteriores
earner:
  eyebrow: Insignias conseguidas por
  summary:
    one: Una insignia de {issuer}. Ábrala para ver qué exigió y verificarla.
    many: '{count} insignias de {issuer}. Abra cualquiera para ver qué exigió y verificarla.'
    other: '{count} insignias de {issuer}. Abra cualquiera para ver qué exigió y verificarla.'
award:
  title: '{name} consiguió {badge}'
  recipient: Concedida a
  unnamed: Una persona cuyo nombre no se publica
  issuer: Emitida por
  issued: Fecha de emisión
  expires: Fecha de caducidad
  verify: Verificar esta concesión
  downloadPng: Descargar PNG
  narrative: Lo que hizo
  evidence: Evidencias
  audience: 'Público: {audience}'
  meets: Cumple el criterio {number}
  criteria: Criterios
  aboutBadge: Más sobre esta insignia
  id: ID de la concesión
  assertion: Aserción de Open Badges (JSON)
downloads:
  heading: Llévela consigo
  intro: Esta concesión tiene dos versiones que dicen lo mismo. Si un sitio rechaza una, pruebe la otra.
  hostedVersion: Open Badges 2.0
  hostedTitle: Para sitios de insignias y portafolios
  hostedText: Una imagen con la concesión dentro. Suba el propio archivo, porque una captura de pantalla la pierde.
  hostedPng: Imagen de la insignia (PNG)
  jws: Aserción firmada (JWS)
  signedVersion: Open Badges 3.0
  signedTitle: Para carteras digitales y universidades
  signedText: Una credencial firmada por el emisor, de modo que cualquier cambio se nota. Elíjala cuando le pidan una credencial verificable.
  signedJson: Archivo de la credencial (JSON)
  signedPng: Imagen de la credencial (PNG)
  jwt: Token de la credencial (JWT)
  verify: Verificar la credencial firmada
suspended:
  title: Esta concesión está suspendida
  text: '{issuer} ha suspendido la concesión de esta dirección. Por ahora no es válida, y puede restablecerse.'
revoked:
  title: Esta concesión ha sido revocada
  text: '{issuer} ha retirado la concesión que estaba en esta dirección, por lo que ya no es válida.'
erased:
  title: Esta concesión ya no está publicada
  text: El registro que estaba en esta dirección se ha eliminado y ya no puede verificarse. Esto no dice nada de la persona que lo tenía.
notFound:
  title: Página no encontrada
  text: No hay nada en esta dirección. Si seguiste un enlace a una concesión, comprueba que se copió entero o pídeselo de nuevo a quien lo envió.
