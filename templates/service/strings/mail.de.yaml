refusals:
  mail-down:
    title: Zurzeit können keine E-Mails gesendet werden
    lead: Es wurde kein Link gesendet und nichts geändert. Versuchen Sie es in einigen Minuten noch einmal.
  mail-busy:
    title: Viele E-Mails warten auf den Versand
    lead: Es wurde kein Link gesendet, da er zu spät käme. Versuchen Sie es in einigen Minuten noch einmal.
