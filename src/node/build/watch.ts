// Builds again whenever something that the build read, or might now read, changes.
import { basename, dirname } from "node:path";
import { Worker } from "node:worker_threads";
import { watch, type FSWatcher } from "chokidar";
import { isLispFile } from "../../dialect-names.js";
import { DIST } from "../installation.js";
import { ancestors, isFolder, isWithin } from "../paths.js";
import { isSkippedName, realPath } from "../sources.js";
import type { BuildOptions } from "./options.js";
import type { Message, Outcome } from "./watch-thread.js";

/** Longer than the 50 ms in which chokidar drops a second change to a file. */
const QUIET_PERIOD = 60;

export interface WatchListener {
  onProgress(done: number, total: number): void;
  onOutcome(outcome: Outcome, milliseconds: number): void;
  /** Something other than a mistake in the program went wrong. Watching goes on. */
  onError(error: unknown): void;
}

export class BuildWatcher {
  readonly #watchers = new Map<string, FSWatcher>();
  #inputs: ReadonlySet<string> = new Set();
  #thread: Worker | undefined;
  #timer: NodeJS.Timeout | undefined;
  #queue = Promise.resolve();

  constructor(
    private readonly options: BuildOptions,
    private readonly listener: WatchListener,
  ) {
    this.#enqueue();
  }

  async close(): Promise<void> {
    await this.#queue;
    clearTimeout(this.#timer);
    const closing = [...this.#watchers.values()].map((watcher) => watcher.close());
    await Promise.all([...closing, this.#thread?.terminate()]);
  }

  #enqueue(): void {
    this.#queue = this.#queue.then(() => this.#rebuild()).catch((e) => this.listener.onError(e));
  }

  async #rebuild(): Promise<void> {
    await this.#watchMore();
    const started = performance.now();
    let outcome = await this.#build();
    const milliseconds = performance.now() - started;
    // A file that was not yet watched may have changed since it was read.
    while (await this.#watchMore()) outcome = merged(outcome, await this.#build());
    this.listener.onOutcome(outcome, milliseconds);
  }

  #build(): Promise<Outcome> {
    const url = new URL("./watch-thread.js", import.meta.url);
    const thread = (this.#thread ??= new Worker(url, { workerData: this.options }));
    return new Promise((resolve, reject) => {
      const giveUp = (error: unknown) => {
        if (this.#thread === thread) this.#thread = undefined;
        reject(error);
      };
      for (const event of ["message", "error", "exit"]) thread.removeAllListeners(event);
      thread.on("error", giveUp).on("exit", () => giveUp(new Error("a macro ended the build")));
      thread.on("message", (message: Message) => {
        if (message.kind === "progress")
          return this.listener.onProgress(message.done, message.total);
        if (message.kind === "finished") {
          this.#inputs = message.inputs;
          return resolve(message.outcome);
        }
        this.#thread = undefined;
        resolve(this.#build());
        void thread.terminate();
      });
      thread.postMessage("build");
    });
  }

  /** Watches the folders not yet watched, and tells whether there were any. */
  async #watchMore(): Promise<boolean> {
    const sources = [this.options.src].flat().map(realPath);
    const trees = sources.filter(isFolder);
    const isCovered = (file: string) => [DIST, ...trees].some((tree) => isWithin(tree, file));
    // Folders rather than files, because editors save by replacing the file.
    const folders = [...sources, ...this.#inputs]
      .filter((path) => !isCovered(path))
      .flatMap((path) => [...ancestors(dirname(path))].find(isFolder) ?? []);
    const starting = [
      ...trees.map((tree) => this.#watch(tree, undefined)),
      ...[...new Set(folders)].map((folder) => this.#watch(folder, 0)),
    ];
    return (await Promise.all(starting)).includes(true);
  }

  async #watch(folder: string, depth: number | undefined): Promise<boolean> {
    const key = `${depth}:${folder}`;
    if (this.#watchers.has(key)) return false;
    const ignored = (path: string) =>
      path !== folder && isSkippedName(basename(path)) && isFolder(path);
    const watcher = watch(folder, {
      depth,
      ignored,
      ignoreInitial: true,
      ignorePermissionErrors: true,
    });
    this.#watchers.set(key, watcher);
    watcher.on("error", (error) => this.listener.onError(error));
    watcher.on("all", (event, path) => {
      if (event === "unlinkDir" && path === folder) {
        this.#watchers.delete(key);
        void watcher.close();
      }
      if (this.#matters(event, path)) this.#schedule();
    });
    await new Promise<void>((resolve) => watcher.once("ready", () => resolve()));
    return true;
  }

  #matters(event: string, path: string): boolean {
    if (!event.endsWith("Dir")) return isLispFile(path) || this.#inputs.has(path);
    const sources = [this.options.src].flat().map(realPath);
    return [...sources, ...this.#inputs].some((input) => isWithin(path, input));
  }

  #schedule(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#enqueue(), QUIET_PERIOD);
  }
}

/** Two builds in a row, told as one. */
function merged(first: Outcome, second: Outcome): Outcome {
  if (first.kind !== "built" || second.kind !== "built") return second;
  const both = (key: "written" | "removed") => [
    ...new Set([...first.result[key], ...second.result[key]]),
  ];
  return {
    kind: "built",
    result: { ...second.result, written: both("written"), removed: both("removed") },
  };
}
