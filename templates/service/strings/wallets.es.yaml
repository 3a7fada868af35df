toWallet:
  title: Añadir a una cartera
  lead: Su aplicación de cartera recibe su propia copia firmada de esta insignia. Con ella puede demostrar que la insignia es suya.
  early: El sitio aún no muestra esta insignia, o su último cambio. Ya puede añadirla, pero quizá su cartera no pueda comprobarla hasta entonces.
  which: ¿Qué cartera usa?
  vc-api:
    name: Learner Credential Wallet
    hint: Un escaneo, sin escribir nada.
  openid4vci:
    name: LearnCard u otra cartera
    hint: Un escaneo y un número corto. Otra cartera debe aceptar Open Badges 3.0 por OpenID4VCI.
  others: Apple Wallet, Google Wallet, Microsoft Authenticator y las carteras de identidad de la UE no aceptan este tipo de insignia.
  scan:
    title: Escanee esto con su cartera
    lead: Abra su aplicación de cartera y escanee el código para añadir {badge}.
    qr: Código QR para su cartera
    here: ¿Tiene la cartera en este dispositivo?
    open: Abrir en mi cartera
    code: Mostrar el número que pide su cartera
    brief: El código sirve una vez, durante {count} minutos.
    secret: No lo muestre ni lo envíe a nadie.
    again: Crear un código nuevo
refusals:
  not-signed:
    title: Este sitio no firma sus insignias
    lead: Las carteras solo aceptan insignias firmadas. El emisor puede activar la firma.
  no-signing-key:
    title: Por ahora no se pueden añadir insignias a carteras
    lead: Al servicio le falta la clave de firma del emisor. Avise al emisor.
  award-unknown:
    title: Esa insignia no existe
    lead: Nunca se concedió, o se ha borrado.
  award-revoked:
    title: Esta insignia fue revocada
    lead: El emisor la ha retirado, así que no puede ir a una cartera.
  award-suspended:
    title: Esta insignia está suspendida
    lead: Podrá ir a una cartera cuando el emisor la restablezca.
  award-expired:
    title: Esta insignia ha caducado
    lead: Solo una insignia que sigue siendo válida puede ir a una cartera.
  other-holder:
    title: Esta insignia pertenece a otra cartera
    lead: El emisor la ha vinculado a una cartera. Use esa, o pida al emisor que lo cambie.
  standing-unknown:
    title: Ahora no se puede comprobar la insignia
    lead: El servicio no puede saber si sigue siendo válida. Inténtelo de nuevo en unos minutos.
  spent-wallet-link:
    title: Este código ya no sirve
    lead: Sirve una vez, durante unos minutos. Cree uno nuevo en la página de su insignia.
  no-presentation:
    title: La cartera envió otra cosa
    lead: Envíe {} para empezar, o una Verifiable Presentation firmada, en JSON.
  unsupported-holder:
    title: No se puede usar este tipo de cartera
    lead: Su identificador debe ser un did:key o un did:jwk.
  holder-unproved:
    title: La cartera no pudo demostrar su identidad
    lead: Su firma es incorrecta, o se hizo para otro código u otro sitio. Cree un código nuevo e inténtelo otra vez.
