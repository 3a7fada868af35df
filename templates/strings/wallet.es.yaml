# Spanish, machine-translated from wallet.en.yaml. Corrections are welcome.
wallet:
  title: Pedir datos a una cartera de este dispositivo
  lead: Para un permiso de conducir móvil. Pida solo lo necesario. La respuesta se comprueba aquí y no se guarda ni se envía.
  choose: Qué pedir
  ask: Pedir a la cartera
  nothingChosen: Elija al menos un dato.
  waiting: Esperando a la cartera…
  cancelled: No se compartió nada. La solicitud se canceló o ninguna cartera tiene un permiso así.
  refused: La cartera rechazó la solicitud. Algunas solo responden a verificadores registrados.
  unavailable: Este navegador no pudo pasar la solicitud a una cartera.
  unreadable: La respuesta de la cartera no es el documento solicitado. No se confirmó nada.
  notLoaded: No se pudo cargar la parte que consulta a la cartera. Recargue la página.
  claims:
    age_over_18: 18 años o más
    age_over_21: 21 años o más
    given_name: Nombre
    family_name: Apellidos
    birth_date: Fecha de nacimiento
    portrait: Retrato
    document_number: Número del permiso
    expiry_date: Fecha de caducidad
    issuing_country: País de expedición
    driving_privileges: Categorías de vehículos
