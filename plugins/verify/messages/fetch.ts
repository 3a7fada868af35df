export const fetchMessages = {
  'fetch.not-found': 'Nothing was found at {url}. It may have been moved or removed: the issuer will know.',
  'fetch.gone': 'The document at {url} has been removed.',
  'fetch.status': 'The site answered with an error ({status}) for {url}. Try again later.',
  'fetch.unreachable':
    'There was no answer from {url}. The site may be down, or may not let pages on other sites read it (CORS).',
  'fetch.timeout': 'The answer from {url} took too long. Try again later.',
  'fetch.too-large': 'The document at {url} is too large to check.',
  'fetch.too-many': 'This badge refers to too many documents, so {url} was not read.',
  'fetch.refused': 'The verifier does not open addresses such as {url}.',
  'fetch.private': 'The address {url} is on this computer or its private network, so it was not opened.',
  'fetch.offline': 'The address {url} cannot be reached, as this check is offline.',
  'fetch.redirects': 'The address {url} redirects without end.',
  'fetch.not-json': 'The document at {url} is not readable badge data.',
} as const;
