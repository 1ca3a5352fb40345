# Traefik's dynamic configuration, in front of an API on 9000, asking Storekey on 8080.
# Run it with: traefik --entryPoints.web.address=127.0.0.1:8000 --providers.file.filename=traefik-dynamic.yaml
http:
  routers:
    api:
      rule: PathPrefix(`/`)
      middlewares: [no-rerouting, storekey]
      service: api

  middlewares:
    # Some frameworks would route by these instead of the path that was checked.
    no-rerouting:
      headers:
        customRequestHeaders: {X-Original-URL: "", X-Rewrite-URL: ""}
    storekey:
      forwardAuth:
        address: http://127.0.0.1:8080/api/v1/gateway
        # Otherwise a client could say which method and path it is to be judged on.
        trustForwardHeader: false
        # Removes every header of the client's that matches, and then copies Storekey's.
        authResponseHeadersRegex: "(?i)^X[-_]Storekey"
        addAuthCookiesToResponse: [__sft_session]

  services:
    api:
      loadBalancer:
        servers:
          - url: http://127.0.0.1:9000
