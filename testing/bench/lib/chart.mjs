// A run's rates, as a bar chart in SVG.
import { LOAD_NAMES, loadsIn, SERVER_NAMES, whole } from "./report.mjs";

const COLOURS = { embedded: "#0b6bcb", postgres: "#56a3a6", keycloak: "#c2700e" };
const [WIDTH, LABELS, LONGEST_BAR, ROW] = [800, 280, 450, 22];

export function chartOf({ servers }) {
  const bars = loadsIn(servers);
  const fastest = Math.max(...bars.map(({ rate }) => rate));
  const parts = [`<text x="16" y="28" font-size="16" font-weight="bold">Requests a second (more is better)</text>`];
  let y = 28;
  bars.forEach(({ server, load, rate }, i) => {
    if (server !== bars[i - 1]?.server) {
      y += 1.5 * ROW;
      parts.push(`<text x="16" y="${y}" font-weight="bold">${SERVER_NAMES[server]}</text>`);
    }
    y += ROW;
    const length = Math.max(1, Math.round((LONGEST_BAR * rate) / fastest));
    parts.push(
      `<text x="${LABELS - 8}" y="${y}" text-anchor="end">${LOAD_NAMES[load].replaceAll("`", "")}</text>`,
      `<rect x="${LABELS}" y="${y - 13}" width="${length}" height="16" fill="${COLOURS[server]}"/>`,
      `<text x="${LABELS + length + 6}" y="${y}">${whole(rate)}</text>`,
    );
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${y + ROW}" role="img" font-family="sans-serif" font-size="13">
<title>Requests a second, by server and load</title>
<rect width="100%" height="100%" fill="#fff"/>
${parts.join("\n")}
</svg>
`;
}
