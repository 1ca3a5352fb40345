// A run's results, as Markdown.

export const SERVER_NAMES = { embedded: "Storekey, embedded", postgres: "Storekey, PostgreSQL", keycloak: "Keycloak" };
export const LOAD_NAMES = {
  floor: "Empty route",
  "check-token": "`check`, CLI token",
  "check-session": "`check`, session JWT",
  million: "`check`, CLI token, a million stored",
  introspect: "Introspection",
  gateway: "Gateway",
  userinfo: "Userinfo",
  refresh: "Refresh",
};

export const whole = (number) => Math.round(number).toLocaleString("en-US");

// Each rounds against Storekey, so that a miss never reads as the target.
const TIMES = { show: (ratio) => `${Math.floor(ratio * 10) / 10}x`, meets: (ratio, goal) => ratio >= goal };
const SHARE = { show: (ratio) => `${Math.floor(ratio * 100)}%`, meets: (ratio, goal) => ratio >= goal };
const FRACTION = { show: (ratio) => `1/${Math.floor(10 / ratio) / 10}`, meets: (ratio, goal) => ratio <= goal };

export function markdownOf({ setting, servers }) {
  const loads = loadsIn(servers).map(({ server, load, rate, slowest, fastest, p99 }) => [
    SERVER_NAMES[server], LOAD_NAMES[load], whole(rate), `${whole(slowest)} to ${whole(fastest)}`, `${p99.toFixed(1)} ms`,
  ]);
  const processes = Object.entries(servers).map(([server, { readySeconds, residentMiB }]) => [
    SERVER_NAMES[server], `${readySeconds.toFixed(1)} s`, residentMiB ? `${whole(residentMiB)} MiB` : "not loaded",
  ]);
  return [
    setting,
    table(["On the embedded store", "Measured", "Must", "Aim", "Verdict"], verdictsOf(servers)),
    table(["Server", "Load", "Requests a second", "Range of the rounds", "p99"], loads),
    table(["Server", "Time to ready", "Resident under load"], processes),
  ].filter(Boolean).join("\n\n") + "\n";
}

/** Every load that was measured, server by server. */
export const loadsIn = (servers) =>
  Object.entries(servers).flatMap(([server, { loads }]) =>
    Object.keys(LOAD_NAMES).filter((load) => loads[load]).map((load) => ({ server, load, ...loads[load] })));

/** A target is left out if the run did not measure both of its sides. */
function verdictsOf({ embedded, keycloak }) {
  const ours = embedded?.loads ?? {};
  const theirs = keycloak?.loads ?? {};
  const eachCheck = (target) => ["check-token", "check-session"].map((load) => target(LOAD_NAMES[load], ours[load]));
  const targets = [
    ...eachCheck((name, it) => [`${name}, against Keycloak's introspection`, it?.rate, theirs.introspect?.rate, TIMES, 6, 10]),
    ...eachCheck((name, it) => [`${name}, against the empty route`, it?.rate, ours.floor?.rate, SHARE, 0.5, 0.75]),
    ...eachCheck((name, it) => [`p99 of ${name}, against Keycloak's introspection`, it?.p99, theirs.introspect?.p99, FRACTION, 1 / 3, 1 / 5]),
    ["Refresh against Keycloak's", ours.refresh?.rate, theirs.refresh?.rate, TIMES, 3, 5],
    ["`check` with a million tokens stored against 100,000", ours.million?.rate, ours["check-token"]?.rate, SHARE, 0.85, 0.95],
    ["Time to ready against Keycloak's", embedded?.readySeconds, keycloak?.readySeconds, FRACTION, 1 / 4, 1 / 8],
    ["Resident memory under load against Keycloak's", embedded?.residentMiB, keycloak?.residentMiB, FRACTION, 1 / 2, 1 / 3],
  ];
  return targets
    .filter(([, measured, base]) => measured && base)
    .map(([name, measured, base, { show, meets }, must, aim]) => {
      const ratio = measured / base;
      const verdict = meets(ratio, aim) ? "aim met" : meets(ratio, must) ? "must met" : "**missed**";
      return [name, show(ratio), show(must), show(aim), verdict];
    });
}

function table(head, rows) {
  if (rows.length === 0) return "";
  return [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}
