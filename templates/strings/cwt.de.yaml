# German, machine-translated from plugins/verify/messages/cbor.ts. Corrections are welcome.
checks:
  cwt.decoded: Es ist ein kompakter Nachweis ({prefix}).
  cwt.unknown-prefix: Diese Version eines kompakten Nachweises kann hier nicht gelesen werden.
  cwt.garbled: Dieser Code ist unvollständig oder beschädigt. Scannen oder kopieren Sie ihn erneut.
  cwt.over-limit: "Es wurde nicht gelesen: Die Grenze liegt bei {megabytes} MB und {depth} Ebenen."
  cwt.skipped: Diese Prüfung wurde ausgeschaltet.
  cwt.undefined-terms: "Seine Kontexte definieren Folgendes nicht: {terms}."
  cwt.too-complex: Es ist zu groß, um seine Begriffe nachzuschlagen.
