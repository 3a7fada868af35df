mail:
  hello: 'Hello,'
  helloName: 'Hello {name},'
  response: 'Your mentor wrote:'
  award:
    subject: 'Your badge from {issuer}: {badge}'
    awarded: '{issuer} awarded you the badge "{badge}" on {issued}.'
    validThrough: 'It is valid through {expires}.'
    page: 'Your badge has a page of its own:'
    share: 'Share that link, or add the badge to LinkedIn from there. Anyone who opens it can check that the badge is real. You need no account.'
    image: 'The attached image has the badge inside it. Keep the file as it is: you can upload it to any service that reads Open Badges.'
    contact: 'If something is wrong, or you want the badge removed, write to {email}.'
  reminder:
    subject: 'Your badge expires soon: {badge}'
    validThrough: 'Your badge "{badge}" from {issuer} is valid through {expires}. After that, its page will show it as expired:'
    renew: 'To renew it, write to {email}. This is what the badge asks for:'
  review:
    subject: 'Your application to {issuer}: {badge}'
    notYet: 'A mentor has reviewed your work for the badge "{badge}". It does not earn the badge yet.'
    missing: 'Still to be shown:'
    again: 'You are welcome to apply again:'
    contact: 'If you have a question, or want your application removed, write to {email}.'
