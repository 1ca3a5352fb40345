# Two nodes on PostgreSQL. This has not been tried on a cluster. See docs/install.md, which also
# says how to make the Secret named storekey.
apiVersion: v1
kind: ConfigMap
metadata: {name: storekey}
data:
  STOREKEY_PUBLIC_URL: https://auth.example.com
  STOREKEY_OIDC_ISSUER: https://id.example.com
  STOREKEY_OIDC_CLIENT_ID: storefront-admin
  # The network that your ingress controller's pods are in.
  STOREKEY_TRUSTED_PROXIES: 10.0.0.0/8
  STOREKEY_STORE: postgres
  STOREKEY_DATABASE_URL_FILE: /run/secrets/storekey/database-url
  STOREKEY_OIDC_CLIENT_SECRET_FILE: /run/secrets/storekey/client-secret
  STOREKEY_SERVICE_KEYS_FILE: /run/secrets/storekey/service-keys
  STOREKEY_KEY_FILE: /run/secrets/storekey/keys.json
---
apiVersion: apps/v1
kind: Deployment
metadata: {name: storekey}
spec:
  replicas: 2
  strategy: {rollingUpdate: {maxUnavailable: 0}}
  selector: {matchLabels: {app.kubernetes.io/name: storekey}}
  template:
    metadata: {labels: {app.kubernetes.io/name: storekey}}
    spec:
      automountServiceAccountToken: false
      # Otherwise the Service below sets STOREKEY_PORT, which draws a warning.
      enableServiceLinks: false
      terminationGracePeriodSeconds: 30
      securityContext:
        runAsNonRoot: true
        fsGroup: 10001
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: storekey
          # Build it from the Dockerfile, and push it to a registry of yours.
          image: storekey
          envFrom: [{configMapRef: {name: storekey}}]
          ports: [{name: http, containerPort: 8080}]
          # Ten minutes, since a start may migrate every tenant's schema.
          startupProbe:
            httpGet: {path: /health/liveness, port: http}
            periodSeconds: 2
            failureThreshold: 300
          livenessProbe:
            httpGet: {path: /health/liveness, port: http}
            timeoutSeconds: 5
          readinessProbe:
            httpGet: {path: /health/readiness, port: http}
            periodSeconds: 5
            timeoutSeconds: 4
          # Goes on serving until the Service has stopped sending requests here.
          lifecycle: {preStop: {exec: {command: [sleep, "5"]}}}
          resources:
            requests: {cpu: 500m, memory: 512Mi}
            limits: {memory: 512Mi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: secrets, mountPath: /run/secrets/storekey, readOnly: true}
            # The server unpacks its native libraries here.
            - {name: tmp, mountPath: /tmp}
      volumes:
        - {name: secrets, secret: {secretName: storekey, defaultMode: 0440}}
        - {name: tmp, emptyDir: {}}
---
apiVersion: v1
kind: Service
metadata: {name: storekey}
spec:
  selector: {app.kubernetes.io/name: storekey}
  ports: [{name: http, port: 80, targetPort: http}]
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata: {name: storekey}
spec:
  maxUnavailable: 1
  selector: {matchLabels: {app.kubernetes.io/name: storekey}}
