# Machine-translated from mail.en.yaml, and not reviewed by a native speaker.
mail:
  hello: 'Hola:'
  helloName: 'Hola, {name}:'
  response: 'Su mentor escribió:'
  award:
    subject: 'Su insignia de {issuer}: {badge}'
    awarded: '{issuer} le otorgó la insignia «{badge}» el {issued}.'
    validThrough: 'Es válida hasta el {expires} inclusive.'
    page: 'Su insignia tiene su propia página:'
    share: 'Comparta ese enlace o añada la insignia a LinkedIn desde allí. Quien lo abra puede comprobar que la insignia es auténtica. No necesita ninguna cuenta.'
    image: 'La imagen adjunta contiene la insignia. Conserve el archivo tal como está: puede subirlo a cualquier servicio que lea Open Badges.'
    contact: 'Si hay algún error o desea que se retire la insignia, escriba a {email}.'
  reminder:
    subject: 'Su insignia caduca pronto: {badge}'
    validThrough: 'Su insignia «{badge}» de {issuer} es válida hasta el {expires} inclusive. Después, su página la mostrará como caducada:'
    renew: 'Para renovarla, escriba a {email}. Esto es lo que pide la insignia:'
  review:
    subject: 'Su solicitud a {issuer}: {badge}'
    notYet: 'Un mentor ha revisado su trabajo para la insignia «{badge}». Todavía no basta para obtenerla.'
    missing: 'Queda por demostrar:'
    again: 'Puede presentar una nueva solicitud:'
    contact: 'Si tiene alguna pregunta o desea que se elimine su solicitud, escriba a {email}.'
