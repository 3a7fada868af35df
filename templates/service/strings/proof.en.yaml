refusals:
  proof-busy:
    title: Too many requests are open
    lead: Try again in a few minutes.
