// A run's results, as Markdown.

export const SERVER_NAMES = { embedded: "Storekey, embedded", postgres: "Storekey, PostgreSQL", keycloak: "Keycloak" };
export const LOAD_NAMES = {
  floor: "Bare Netty, with the same reply",
  "check-token": "`check`, CLI token",
  "check-session": "`check`, session JWT",
  custom: "`check`, custom role and one shop",
  legacy: "`check`, imported legacy key",
  new: "`check`, a new node's first 7 s",
  "before-million": "`check` alone, 100,000 tokens stored",
  million: "`check` alone, a million tokens stored",
  "delay-0": "`check`, 256 connections, no delay",
  "delay-1": "`check`, 256 connections, 1 ms added",
  refused: "`check`, refused",
  gateway: "Gateway",
  introspect: "Introspection",
  userinfo: "Userinfo",
  refresh: "Refresh",
};

export const whole = (number) => Math.round(number).toLocaleString("en-US");

// Each rounds against Storekey.
const times = (ratio) => `${(Math.floor(ratio * 10) / 10).toFixed(1)}x`;
export const share = (ratio) => `${Math.floor(ratio * 100)}%`;
const fraction = (ratio) => `1/${(Math.floor(10 / ratio) / 10).toFixed(1)}`;

export function markdownOf({ setting, servers }) {
  const loads = loadsIn(servers).map(({ server, load, rate, slowest, fastest, p99 }) => [
    SERVER_NAMES[server],
    LOAD_NAMES[load],
    whole(rate),
    `${whole(slowest)} to ${whole(fastest)}`,
    `${p99.toFixed(1)} ms`,
  ]);
  const processes = Object.entries(servers).map(([server, { readySeconds, residentMiB }]) => [
    SERVER_NAMES[server],
    `${readySeconds.toFixed(1)} s`,
    residentMiB ? `${whole(residentMiB)} MiB` : "not loaded",
  ]);
  return `${[
    setting,
    table(["Ratio", "Embedded", "PostgreSQL"], ratiosOf(servers)),
    table(["Server", "Load", "Requests a second", "Range of the rounds", "p99"], loads),
    table(["Server", "Time to ready", "Resident under load"], processes),
  ]
    .filter(Boolean)
    .join("\n\n")}\n`;
}

/** Every load that was measured, server by server. */
export const loadsIn = (servers) =>
  Object.entries(servers).flatMap(([server, { loads }]) =>
    Object.keys(LOAD_NAMES)
      .filter((load) => loads[load])
      .map((load) => ({ server, load, ...loads[load] })),
  );

/** A ratio is left out if the run did not measure both of its sides. */
function ratiosOf({ embedded, postgres, keycloak }) {
  const rate = (server, load) => server?.loads[load]?.rate;
  const p99 = (server, load) => server?.loads[load]?.p99;
  const ofKeycloak = (load) => [
    `${LOAD_NAMES[load]}, against Keycloak's introspection`,
    times,
    (ours) => rate(ours, load) / rate(keycloak, "introspect"),
  ];
  const ofOwn = (name, load, base) => [name, share, (ours) => rate(ours, load) / rate(ours, base)];
  const ofFloor = (load) => [
    `${LOAD_NAMES[load]}, against bare Netty`,
    share,
    (ours) => rate(ours, load) / rate(embedded, "floor"),
  ];
  return [
    ...["check-token", "check-session", "gateway", "introspect"].map(ofFloor),
    ...["check-token", "check-session", "refused", "gateway", "introspect"].map(ofKeycloak),
    [
      "p99 of `check`, against Keycloak's introspection",
      fraction,
      (ours) => p99(ours, "check-token") / p99(keycloak, "introspect"),
    ],
    ["Refresh, against Keycloak's", times, (ours) => rate(ours, "refresh") / rate(keycloak, "refresh")],
    ["Time to ready, against Keycloak's", fraction, (ours) => ours?.readySeconds / keycloak?.readySeconds],
    ["Resident memory under load, against Keycloak's", fraction, (ours) => ours?.residentMiB / keycloak?.residentMiB],
    ofOwn("`check` with a custom role and one shop, against a plain one", "custom", "check-token"),
    ofOwn("`check` with an imported legacy key, against a plain one", "legacy", "check-token"),
    ofOwn("`check` in a new node's first 7 s, against a warm one's", "new", "check-token"),
    ofOwn("`check` with a million tokens stored, against 100,000", "million", "before-million"),
    ofOwn("`check` with 1 ms added to each round trip, against none", "delay-1", "delay-0"),
  ]
    .map(([name, show, ratioOf]) => [
      name,
      ...[embedded, postgres].map(ratioOf).map((it) => (it > 0 && it < Infinity ? show(it) : "")),
    ])
    .filter(([, ...cells]) => cells.some(Boolean));
}

export function table(head, rows) {
  if (rows.length === 0) return "";
  return [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}
