// Prints tables, and figures beside their targets.

export const times = (ratio) => `${ratio.toFixed(2)}x`;
export const milliseconds = (time) => `${time.toFixed(time < 100 ? 1 : 0)} ms`;
export const megabytes = (size) => `${size.toFixed(0)} MB`;
export const kilobytes = (size) => `${size.toFixed(2)} KB`;

export function heading(title, columns) {
  console.log(`\n## ${title}\n`);
  row(...columns);
}

export function row(label, ...cells) {
  console.log(label.padEnd(26) + cells.map((cell) => String(cell).padStart(12)).join(""));
}

/** Prints whether `figure` is within `limit`, which a missing figure never is. */
export function atMost(what, figure, limit, show = times) {
  const met = figure <= limit;
  const shown = Number.isFinite(figure) ? show(figure) : "no figure";
  console.log(`${met ? "met   " : "MISSED"} ${what}: ${shown}, target at most ${show(limit)}`);
  return { what, met };
}
