# Machine-translated from earning.en.yaml, and not reviewed by a native speaker.
earning:
  archived: Cómo se conseguía
  rubric:
    title: Qué comprueba un mentor
    text: Un mentor revisa las pruebas. La insignia se consigue al cumplir todos los puntos obligatorios.
    required: Obligatorio
    optional: Opcional
  grades:
    title: Calificaciones
    all: Hay que cumplir todas estas condiciones.
    points: Una puntuación {bounds}
    letter: Una nota {bounds}
    pass: Aprobado
    complete: Completado
  points:
    gte: de al menos {value}
    gt: superior a {value}
    eq: igual a {value}
    lte: de {value} como máximo
    lt: inferior a {value}
  letter:
    gte: de {value} o mejor
    gt: mejor que {value}
    eq: igual a {value}
    lte: de {value} o inferior
    lt: inferior a {value}
  pathway:
    title: Itinerario
    text: Requiere {rule}.
    nested: 'Que requiere {rule}:'
    more: Su página muestra las insignias que llevan a ella.
    single: una insignia
    both: dos insignias
    all: las {total} insignias
    any: '{needed} de {total} insignias, a elegir'
    goal: Lleva a
  leadsTo:
    title: Adónde lleva
    text: Requiere {rule}, y esta cuenta.
  claim:
    title: ¿Ha recibido un código?
    link: Solicitar esta insignia
