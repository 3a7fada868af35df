tell:
  mailDown: The mail server does not take messages at the moment. They wait, and go by themselves once it does. If this lasts, tell whoever runs the service.
  queued:
    one: One message is on its way. It goes by itself, once the site shows its award and the mail server takes it.
    other: '{count} messages are on their way. Each goes by itself, once the site shows its award and the mail server takes it.'
  states:
    not-published: Not on the site yet
  empty:
    none:
      text: Give an award. You can then read the email here before it goes.
  send:
    promise: Only awards that the site shows are sent, and nobody gets the same message twice.
    noAccount: The service has no mail server to send them with. Whoever runs it can set one.
    noAddress:
      one: The service has no email address for one message.
      other: The service has no email address for {count} messages.
  message:
    why:
      no-address: The service has no email address for them. To protect earners, the site’s own files keep none.
  outcome:
    queued:
      one: One message is on its way
      other: '{count} messages are on their way'
    groups:
      refused:
        text: The email address may be mistyped. Correct it in the award, and send again.
      queued:
        title: On the way
        text: These go by themselves, once the site shows the award and the mail server takes them.
      no-address:
        text: The service has none for them.
