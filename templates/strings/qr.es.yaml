# Machine-translated from qr.en.yaml, and not reviewed by a native speaker.
qr:
  camera:
    title: 'Escanear un código QR'
    asking: 'Esperando a la cámara. Permita su uso si el navegador lo pide.'
    aim: 'Mantenga el código QR a la vista. La imagen no sale de este dispositivo.'
    close: 'Cerrar'
    refused: 'Esta página no tiene permiso para usar la cámara. Concédalo en los ajustes del navegador para este sitio, o elija una foto del código.'
    missing: 'No se encontró ninguna cámara. Elija una foto del código.'
    failed: 'No se pudo usar la cámara. Cierre otras aplicaciones que la usen y vuelva a intentarlo, o elija una foto del código.'
checks:
  qr.found: 'Códigos QR leídos: {count}.'
  qr.none: 'No se pudo leer ningún código QR en este archivo. Si tiene uno, pruebe con una imagen más nítida y cercana.'
  qr.foreign: 'Este código QR no contiene ni una credencial ni una dirección web.'
  qr.part: 'Código QR {number}: {finding}'
  qr.left-out: 'El código QR {number} no llevó a ninguna credencial y no cuenta.'
  qr.too-many-pixels: 'La imagen supera los {limit} megapíxeles. Recórtela al código QR.'
  qr.too-many-pages: 'El PDF supera las {limit} páginas. Aporte solo la página del código QR.'
  qr.too-many-codes: 'El archivo tiene más de {limit} códigos QR. Aporte menos cada vez.'
  qr.out-of-time: 'La búsqueda de códigos QR superó los {limit} segundos. Aporte una imagen solo del código.'
  qr.pdf-locked: 'El PDF pide una contraseña. Ábralo y aporte una captura de pantalla del código QR.'
  qr.pdf-damaged: 'El PDF está dañado o incompleto. Descárguelo de nuevo.'
  qr.picture-format: 'Este tipo de imagen no se puede leer. Guárdela como JPEG o PNG.'
