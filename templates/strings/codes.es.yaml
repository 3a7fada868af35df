# Machine-translated from codes.en.yaml, and not reviewed by a native speaker.
codeSheet:
  title: 'Códigos de canje de {badge}'
  keepPrivate: 'Imprime esta página y recorta las tarjetas. Quien tenga un código puede solicitar la insignia, así que no publiques este archivo.'
  how: 'Escanea para solicitar tu insignia o introduce el código en:'
  until: 'Solicítala hasta el {day}.'
  id: 'Referencia del emisor: {id}'
