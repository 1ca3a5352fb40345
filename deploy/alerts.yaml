# Prometheus alerting rules for Storekey. Add this file to rule_files.
groups:
  - name: storekey-legacy-keys
    rules:
      - alert: StorekeyLegacyKeysDenied
        expr: sum(increase(storekey_legacy_requests_total{mode="deny"}[10m])) > 0
        labels: {severity: critical}
        annotations:
          summary: Somebody with a valid legacy key is locked out.
          description: The log names the account and the key. Setting the mode to warn lets them back in.
      - alert: StorekeyLegacyKeysStillInUse
        expr: sum(increase(storekey_legacy_requests_total{mode="warn"}[1d])) > 0
        labels: {severity: info}
        annotations:
          summary: Legacy keys are still used where they are deprecated.
          description: Those accounts are not ready for deny. The log names them.
      - alert: StorekeyLegacyScopeMismatch
        expr: sum(increase(storekey_legacy_scope_mismatches_total[1h])) > 0
        labels: {severity: warning}
        annotations:
          summary: A legacy key that is meant for reading was used to write.
          description: Either its replacement token needs to write, or the key has leaked.

  - name: storekey-refusals
    rules:
      - alert: StorekeyStoreUnavailable
        expr: sum(rate(storekey_refusals_total{code="store_unavailable"}[2m])) > 0
        for: 3m
        labels: {severity: critical}
        annotations:
          summary: Storekey cannot reach its store, and so lets nobody in.
      - alert: StorekeyUpstreamUnavailable
        expr: sum(rate(storekey_refusals_total{code="upstream_unavailable"}[5m])) > 0
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: The identity provider, the Controller or a cell is failing.
          description: Sessions and CLI tokens still work. Signing in, or the Controller's keys, may not.
      - alert: StorekeyInternalErrors
        expr: sum(increase(storekey_refusals_total{code="internal_error"}[10m])) > 0
        labels: {severity: warning}
        annotations:
          summary: Storekey answered 500. The log has the cause.
      - alert: StorekeyManyRefusals
        expr: |
          sum(rate(storekey_requests_seconds_count{status=~"401|403"}[10m])) > 1
          and
          sum(rate(storekey_requests_seconds_count{status=~"401|403"}[10m]))
            / sum(rate(storekey_requests_seconds_count[10m])) > 0.2
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: More than a fifth of requests are refused.
          description: A client is broken, or somebody is guessing. The dashboard splits them by code.
      - alert: StorekeyWebhooksBehind
        expr: min_over_time(storekey_webhook_backlog[30m]) > 100
        labels: {severity: warning}
        annotations:
          summary: Webhooks have been waiting for half an hour.
          description: The operator's Webhooks page says why. After 72 hours an event is skipped, until you send it again there.
      - alert: StorekeyMailFailing
        expr: sum(increase(storekey_mail_tries_total{outcome="failed"}[20m])) > 0
        for: 30m
        labels: {severity: warning}
        annotations:
          summary: Mail has been failing for half an hour.
          description: The operator's Mail page says why. After three days a mail is given up on.
      - alert: StorekeyPolicyInvalid
        expr: min(storekey_policy_valid) == 0
        for: 1m
        labels: {severity: warning}
        annotations:
          summary: The policy file has a mistake.
          description: Running nodes keep the last good policy, but a new one will not start. The log names the line.
      - alert: StorekeyDiskFull
        expr: max(storekey_disk_full) == 1
        labels: {severity: critical}
        annotations:
          summary: The embedded store's disk is full.
          description: Only logins and endings succeed. Free some room, or make the disk larger.
