claim:
  title: Claim a badge
  lead: Were you given a code? Enter it to see your badge and ask the issuer for it.
  withoutScript: 'This page needs JavaScript to look up a code. You can instead email your code and your name, and say whether you want to be listed publicly, to:'
  code: Claim code
  find: Find my badge
  looking: Looking for your badge…
  unknown: This code is not known. Check each character. If you have only just been given it, try again later.
  expired: This code has expired. Ask the issuer for a new one.
  unavailable: The codes could not be loaded. Check your connection and try again.
  notYet: The badge is not yours yet. It comes once the issuer accepts your request.
  subject: 'Badge claim: {badge}'
application:
  title: Apply for this badge
  lead: Show your work with links or images, and say what each one shows. If you earn the badge, your evidence is published with it.
  withoutScript: 'The form needs JavaScript. You can instead email your name, the name of this badge and your evidence, with a few words on each piece, to:'
  evidence: Evidence
  numbered: Evidence {number}
  link: A link
  image: An image
  url: Web address
  badUrl: Enter a web address, such as https://example.org/my-work.
  file: Image file
  fileHint: The image is made smaller on your device, and its location and camera details are removed.
  preview: The image you chose
  preparing: Preparing the image…
  badImage: This file could not be read as an image. Choose a JPEG, PNG or WebP.
  reflection: What did you do, and what did you learn?
  noReflection: Write a few words about this evidence.
  add: Add more evidence
  remove: Remove this evidence
  notYet: The badge comes once a mentor has reviewed your work and the issuer accepts it.
  subject: 'Badge application: {badge}'
request:
  name: Your name (optional)
  nameHint: As it should appear on your badge's page.
  email: Your email address
  emailHint: The badge is tied to this address, which is never published in readable form.
  badEmail: Enter a full email address, such as name@example.com.
  listed: List me publicly among this badge's earners
  post: Send request
  postAgain: Send again
  mail: Send by email
  file: Save as a file
  endpoint: '“Send request” uses the form service that the issuer chose:'
  sending: Sending…
  sent: Your request was sent. The badge comes once the issuer accepts it.
  refused: The form service did not take your request. What you entered is still here. Send it by email or save it as a file.
  unconfirmed: We could not confirm that your request arrived. It may have, so sending it again could give the issuer a second copy. To be sure, send it by email or save it as a file.
  mailOpened: 'One step is left: send the message that opens in your mail program. If none opens, copy the text below into an email to:'
  mailText: Text of the email
  mailIntro: Please leave the lines below as they are.
  saved: 'One step is left: attach the saved file, {file}, to an email to:'
  savedInstead: 'Images and long texts do not fit in a ready-made email, so your request was saved as {file}. Attach that file to an email to:'
