# German, machine-translated from wallet.en.yaml. Corrections are welcome.
wallet:
  title: Eine Wallet auf diesem Gerät fragen
  lead: Für einen mobilen Führerschein. Nur das Nötige abfragen. Die Antwort wird hier geprüft und weder gespeichert noch gesendet.
  choose: Was abgefragt wird
  ask: Wallet fragen
  nothingChosen: Bitte mindestens eine Angabe auswählen.
  waiting: Warten auf die Wallet…
  cancelled: Es wurde nichts geteilt. Die Anfrage wurde abgebrochen, oder keine Wallet hier enthält einen solchen Führerschein.
  refused: Die Wallet hat die Anfrage abgelehnt. Manche Wallets antworten nur registrierten Prüfstellen.
  unavailable: Dieser Browser konnte die Anfrage an keine Wallet weitergeben.
  unreadable: Die Antwort der Wallet ist nicht das angefragte Dokument. Es wurde nichts bestätigt.
  notLoaded: Der Teil, der eine Wallet fragt, konnte nicht geladen werden. Bitte die Seite neu laden.
  claims:
    age_over_18: 18 Jahre oder älter
    age_over_21: 21 Jahre oder älter
    given_name: Vorname
    family_name: Nachname
    birth_date: Geburtsdatum
    portrait: Porträt
    document_number: Führerscheinnummer
    expiry_date: Ablaufdatum
    issuing_country: Ausstellendes Land
    driving_privileges: Fahrzeugklassen
