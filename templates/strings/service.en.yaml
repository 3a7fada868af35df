service:
  mine: Your badges
  lost: Lost the link to a badge of yours?
  proof: Ask someone’s wallet to prove that a badge is theirs
  send: Email me a link
  otherwise: You can also send your request to the issuer in another way.
  next:
    claim: We email you a link, to be sure that the address is yours. Open it and confirm, and the badge is yours.
    application: We email you a link, to be sure that the address is yours. Once you confirm, a mentor reviews your work.
  answers:
    check-email: Check your email. We have sent a link to {email}. Open it within 15 minutes to finish. If it does not come, look in your spam folder.
    unknown-code: This code is not known. Check each character, or ask the issuer for a new one.
    used-code: 'This code has already been used. Ask the issuer for a new one. If it was you who used it, look here:'
    expired-code: This code has expired. Ask the issuer for a new one.
    closed-badge: This badge is no longer on offer. Ask the issuer about it.
    bad-email: Enter a full email address, such as name@example.com.
    address-in-text: Your name or a link holds an email address, which would be published. Take it out and try again.
    bad-evidence: Some of your evidence could not be read. Check each link, choose each image again, and write a few words on each.
    too-large: This is too large to send at once. Remove an image or give a link in its place, and try again.
    too-many: There were too many tries. If you asked for a link already, look in your email and spam folder. Otherwise wait a few minutes.
    down: We could not send you a link just now. What you entered is still here. Try again in a moment, or choose another way below.
