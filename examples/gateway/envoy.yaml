# Envoy on port 8000, in front of an API on 9000, asking Storekey on 8080.
# Storekey needs STOREKEY_GATEWAY_SOURCE=envoy. Run it with: envoy -c envoy.yaml
static_resources:
  listeners:
    - address: {socket_address: {address: 127.0.0.1, port_value: 8000}}
      filter_chains:
        - filters:
            - name: envoy.filters.network.http_connection_manager
              typed_config:
                "@type": type.googleapis.com/envoy.extensions.filters.network.http_connection_manager.v3.HttpConnectionManager
                stat_prefix: api
                # Some servers take X_Storekey_Actor for X-Storekey-Actor.
                common_http_protocol_options: {headers_with_underscores_action: DROP_HEADER}
                route_config:
                  # Some frameworks would route by these instead of the path that was checked.
                  request_headers_to_remove: [x-original-url, x-rewrite-url]
                  virtual_hosts:
                    - name: api
                      domains: ["*"]
                      routes:
                        - {match: {prefix: /}, route: {cluster: api}}
                http_filters:
                  - name: envoy.filters.http.ext_authz
                    typed_config:
                      "@type": type.googleapis.com/envoy.extensions.filters.http.ext_authz.v3.ExtAuthz
                      transport_api_version: V3
                      failure_mode_allow: false
                      status_on_error: {code: ServiceUnavailable}
                      # Envoy sends Authorization by itself, and these only if it is told to.
                      allowed_headers:
                        patterns:
                          - exact: cookie
                          - exact: origin
                          - exact: sec-fetch-site
                          - prefix: x-http-method
                          - exact: x-method-override
                          # So that Storekey can refuse X.Storekey.Actor and its like.
                          - contains: .
                      http_service:
                        server_uri: {uri: "http://127.0.0.1:8080", cluster: storekey, timeout: 5s}
                        path_prefix: /api/v1/gateway
                        authorization_response:
                          # Each replaces what the client sent.
                          allowed_upstream_headers: {patterns: [{prefix: x-storekey-}]}
                          allowed_client_headers_on_success:
                            patterns: [{exact: deprecation}, {exact: set-cookie}]
                  - name: envoy.filters.http.router
                    typed_config:
                      "@type": type.googleapis.com/envoy.extensions.filters.http.router.v3.Router

  clusters:
    - name: storekey
      load_assignment:
        cluster_name: storekey
        endpoints:
          - lb_endpoints:
              - endpoint: {address: {socket_address: {address: 127.0.0.1, port_value: 8080}}}
    - name: api
      load_assignment:
        cluster_name: api
        endpoints:
          - lb_endpoints:
              - endpoint: {address: {socket_address: {address: 127.0.0.1, port_value: 9000}}}
