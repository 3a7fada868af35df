wallet:
  title: Ask a wallet on this device
  lead: For a mobile driving licence. Ask only for what you need. The answer is checked here, and is neither stored nor sent.
  choose: What to ask for
  ask: Ask the wallet
  nothingChosen: Choose at least one thing to ask for.
  waiting: Waiting for the wallet…
  cancelled: Nothing was shared. The request was cancelled, or no wallet here holds such a licence.
  refused: The wallet refused the request. Some wallets answer only registered verifiers.
  unavailable: This browser could not pass the request to a wallet.
  unreadable: The wallet’s answer is not the document that was asked for. Nothing was confirmed.
  notLoaded: The part that asks a wallet could not be loaded. Reload the page.
  claims:
    age_over_18: Aged 18 or over
    age_over_21: Aged 21 or over
    given_name: Given name
    family_name: Family name
    birth_date: Date of birth
    portrait: Portrait
    document_number: Licence number
    expiry_date: Expiry date
    issuing_country: Issuing country
    driving_privileges: Vehicle categories
