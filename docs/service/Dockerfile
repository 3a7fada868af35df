# Build it in the site's folder, so that it holds the version of Badgewright that the site names.
FROM node:22-bookworm-slim
RUN apt-get update && apt-get install -y --no-install-recommends ca-certificates git openssh-client tini \
  && rm -rf /var/lib/apt/lists/*

WORKDIR /opt/badgewright
COPY package.json package-lock.json ./
# The brackets let the folder be missing.
COPY vendo[r] vendor/
RUN npm ci --omit=dev && npm cache clean --force

# Mount a clone of the site's repository here, owned by user 1000. The service keeps its state in it.
WORKDIR /site
USER node
EXPOSE 8790
HEALTHCHECK CMD ["node", "-e", "fetch('http://127.0.0.1:8790/health').then((r) => process.exit(r.ok ? 0 : 1))"]
ENTRYPOINT ["tini", "--", "/opt/badgewright/node_modules/.bin/badgewright", "service", "--listen", "0.0.0.0"]
