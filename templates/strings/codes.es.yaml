# Machine-translated from codes.en.yaml, and not reviewed by a native speaker.
codeSheet:
  title: 'Códigos de canje de {badge}'
  keepPrivate: 'Imprima esta página y recorte las tarjetas. Quien tenga un código puede solicitar la insignia, así que no publique este archivo.'
  how: 'Escanee para solicitar su insignia o introduzca el código en:'
  until: 'Solicítela hasta el {day}.'
  id: 'Referencia del emisor: {id}'
