lti:
  window:
    title: Sus insignias necesitan su propia ventana
    lead: Su navegador bloquea las cookies dentro de la página del curso.
    open: Abrir en una ventana nueva
refusals:
  lti-spent:
    title: Esta visita ha caducado
    lead: Vuelva a su curso, recargue la página y elija de nuevo el enlace a las insignias.
  lti-cookies:
    title: Su navegador no ha guardado nuestra cookie
    lead: Permita las cookies de este sitio y abra de nuevo el enlace en su curso. Un docente también puede hacer que se abra en una ventana nueva.
  lti-role:
    title: Las insignias son para los docentes y estudiantes de un curso
    lead: Según su plataforma educativa, usted no es ni lo uno ni lo otro en este curso. Si es un error, pida que le matriculen.
  lti-declined:
    title: Su plataforma educativa no ha iniciado su sesión
    lead: Inicie sesión allí y abra de nuevo el enlace en su curso. Si vuelve a ocurrir, un docente puede hacer que se abra en una ventana nueva.
  lti-missing-data:
    title: La solicitud de la plataforma está incompleta
    lead: Abra el enlace desde su curso. Si vuelve a ocurrir, quien administra la plataforma debe comprobar que el inicio de sesión envía el issuer, el ID de cliente, el login hint y el enlace de destino.
  lti-missing-user:
    title: La plataforma no ha dicho quién es usted
    lead: Inicie sesión allí, no como invitado. Un docente debe comprobar que la privacidad de la herramienta no sea «anónima».
  lti-missing-course:
    title: La plataforma no ha indicado ningún curso
    lead: Un docente debe añadir el enlace dentro de un curso, no en una página de inicio ni en un perfil.
  lti-missing-link:
    title: La plataforma no ha identificado el enlace
    lead: Un docente debe añadir de nuevo el enlace al curso, como herramienta externa.
  lti-message-type:
    title: Este tipo de enlace no se admite
    lead: Un docente debe añadirlo como herramienta externa normal, sin «deep linking» ni selección de contenido.
  lti-target:
    title: El enlace no lleva a este servicio
    lead: Un docente debe poner como URL de la herramienta exactamente la URL de inicio que dio el emisor.
  lti-unsigned:
    title: Al enlace le faltan la clave y el secreto
    lead: Un docente debe introducir en los ajustes de la herramienta la clave de cliente y el secreto compartido que dio el emisor.
  lti-consumer-key:
    title: La clave de cliente no se conoce aquí
    lead: Un docente debe copiar de nuevo la clave de cliente en los ajustes de la herramienta, o preguntar al emisor si sigue vigente.
  lti-secret:
    title: El secreto compartido o la URL de inicio no es correcto
    lead: Un docente debe copiar ambos de nuevo en los ajustes de la herramienta, sin espacios delante ni detrás. Puede que el emisor haya cambiado el secreto.
  lti-signature-method:
    title: La firma del enlace no se admite
    lead: Un docente debe elegir HMAC-SHA1 o HMAC-SHA256 en los ajustes de la herramienta.
  lti-clock:
    title: El enlace se abrió hace demasiado tiempo
    lead: Recargue la página del curso y elija de nuevo el enlace. Si vuelve a ocurrir, el reloj de la plataforma o el de este servicio va mal.
  lti-registration:
    title: Esta plataforma no está registrada aquí
    lead: Quien la administra debe dar al emisor de las insignias su ID de plataforma y su ID de cliente exactos.
  lti-deployment:
    title: Esta instalación de la herramienta no está registrada aquí
    lead: Quien administra la plataforma debe dar al emisor de las insignias su ID de despliegue.
  lti-signature:
    title: No se ha podido confirmar la firma de la plataforma
    lead: Inténtelo de nuevo. Si vuelve a ocurrir, el emisor de las insignias debe comprobar la URL de las claves de la plataforma y que esta firma con RS256.
  lti-keys:
    title: No se han podido obtener las claves de la plataforma
    lead: Inténtelo de nuevo en unos minutos. Si vuelve a ocurrir, el emisor de las insignias debe comprobar la URL de las claves de la plataforma.
