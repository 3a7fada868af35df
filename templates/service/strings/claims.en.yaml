claims:
  sent: Check your email. We have sent a link to {email}. Open it within {minutes} minutes to finish.
  name: Name on the badge's public page
  noName: No name
  listing: Who can find it
  listed: Anyone. You are listed among this badge's earners.
  unlisted: Only people who have its link. You are not listed.
  email: Email address, which is not published
  evidence: Evidence {number}
  image: The image that was sent
  change: Is something wrong? Do not confirm. Fill in the form again, and you get a new link.
  held: You already have this badge
  open: See your badge
  contact: Contact the issuer
  claim:
    subject: 'Confirm your badge: {badge}'
    mail: Open this link to claim the badge “{badge}” from {issuer}. It works once, for {minutes} minutes.
    title: Claim your badge
    lead: Check what will be published, then confirm.
    confirm: Claim this badge
  apply:
    subject: 'Confirm your application: {badge}'
    mail: Open this link to apply for the badge “{badge}” from {issuer}. It works once, for {minutes} minutes.
    title: Confirm your application
    lead: A mentor reviews your work. If you earn the badge, your name and evidence are published with it.
    confirm: Send my application
  states:
    waiting:
      title: One moment
      lead: Your email address is confirmed. This page moves on by itself.
      step: Saving your request…
    delayed:
      title: This takes longer than usual
      lead: We have your request, and you need not send it again. You can close this page, and open the link in your email again later.
      step: Still trying…
    awarded:
      title: The badge is yours
      lead: Its page is ready in a few minutes. Wait here, or find it later under “Your badges”.
      step: Publishing its page…
    shown:
      title: The badge is yours
      lead: Its page is ready. There you can download it and share it.
    filed:
      title: Your application has arrived
      lead: A mentor reviews your work, and you get the answer by email.
refusals:
  unknown-code:
    title: This code is not known
    lead: Check each character of the code, or ask the issuer for a new one.
  used-code:
    title: This code has been used
    lead: Sorry, the code was claimed before this request. Ask the issuer for a new one.
  expired-code:
    title: This code has expired
    lead: The code's last day has passed. Ask the issuer for a new one.
  code-for-someone-else:
    title: This code is for another email address
    lead: The code has not been used. Claim it again with the email address that the issuer has for you.
  revoked-earner:
    title: This badge cannot be claimed again
    lead: The issuer has withdrawn it from you, and only they can give it again. Write to them if you think that is a mistake.
  closed-badge:
    title: This badge is not on offer
    lead: The badge is no longer given in this way. Ask the issuer about it.
  bad-email:
    title: That is not an email address
    lead: Enter a full email address, such as name@example.com.
  address-in-text:
    title: An email address would be published
    lead: Take any email address out of your name and your links, and try again. If there is none, write to the issuer.
  bad-evidence:
    title: The evidence could not be read
    lead: Check each link, choose each image again, and write a few words on each. Then send the form again.
  spent-form-link:
    title: This link no longer works
    lead: A link works for 15 minutes. If you did not confirm in that time, nothing was used up. Fill in the form again for a new link.
