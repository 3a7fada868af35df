# Spanish, machine-translated from plugins/verify/messages/cbor.ts. Corrections are welcome.
checks:
  cwt.decoded: Es una credencial compacta ({prefix}).
  cwt.unknown-prefix: Este verificador no puede leer esta versión de credencial compacta.
  cwt.garbled: Este código está incompleto o dañado. Hay que escanearlo o copiarlo de nuevo.
  cwt.over-limit: "No se ha leído: el límite es de {megabytes} MB y {depth} niveles de anidación."
  cwt.skipped: Esta comprobación se ha desactivado.
  cwt.undefined-terms: "Sus contextos no definen: {terms}."
  cwt.too-complex: Es demasiado grande para consultar sus términos.
