/** A browser without scripts: it keeps cookies, follows the service's redirects, and sends forms from its origin. */
export function visitorAt(url) {
  const { origin } = new URL(url);
  const cookies = new Map();

  /** One request, with no redirect followed. */
  async function request(path, { headers, ...options } = {}) {
    const cookie = [...cookies].map((pair) => pair.join('=')).join('; ');
    const response = await fetch(new URL(path, url), {
      redirect: 'manual',
      ...options,
      headers: { accept: 'text/html', 'accept-language': 'en', cookie, ...headers },
    });
    for (const line of response.headers.getSetCookie()) {
      const [, name, value] = /^([^=]+)=([^;]*)/.exec(line);
      if (value) cookies.set(name, value);
      else cookies.delete(name);
    }
    return response;
  }

  /** The last answer, after redirects and any job of the studio's. */
  async function settle(path, options) {
    let response = await request(path, options);
    for (;;) {
      const next = new URL(response.headers.get('location') ?? '', response.url);
      const isWorking = response.status === 202 && next.pathname.includes('/jobs/');
      if (isWorking) await new Promise((resolve) => setTimeout(resolve, 50));
      else if (!response.headers.has('location') || next.origin !== origin) break;
      response = await request(next);
    }
    return {
      status: response.status,
      url: response.url,
      headers: response.headers,
      text: await response.text(),
    };
  }

  return {
    cookies,
    request,
    get: (path = '', headers) => settle(path, { headers }),
    /** A field's value is a text, a `File` or a list of them. */
    post(path, fields = {}, headers) {
      const body = new FormData();
      for (const [name, values] of Object.entries(fields))
        for (const value of [values].flat()) body.append(name, value);
      return settle(path, { method: 'POST', body, headers: { origin, ...headers } });
    },
  };
}
