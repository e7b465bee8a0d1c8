import {once} from "node:events";
import {availableParallelism} from "node:os";
import {pathToFileURL} from "node:url";
import {isMainThread, parentPort, Worker, workerData} from "node:worker_threads";
import {compiled} from "./package-root.js";

/** A thread takes as long to start and warm up as several materials take. */
const TASKS_PER_THREAD = 6;
const MOST_THREADS = 8;

export interface Work<Task, Result> {
  /** The compiled module that exports `run`, under the same name. */
  readonly module: string;
  readonly run: (task: Task) => Result | Promise<Result>;
  readonly onProgress?: (done: number, total: number) => void;
  readonly signal?: AbortSignal;
}

/** Runs the tasks on as many threads as pay off, and gives the results in the tasks' order. */
export async function inThreads<Task, Result>(tasks: readonly Task[], work: Work<Task, Result>): Promise<Result[]> {
  const {module, run, onProgress, signal} = work;
  const results: Result[] = [];
  let [taken, done] = [0, 0];
  async function drain(runOne: Work<Task, Result>["run"]): Promise<void> {
    while (taken < tasks.length) {
      signal?.throwIfAborted();
      const place = taken++;
      results[place] = await runOne(tasks[place]);
      onProgress?.(++done, tasks.length);
    }
  }
  const threads = Math.min(availableParallelism(), MOST_THREADS, Math.floor(tasks.length / TASKS_PER_THREAD));
  if (threads < 2) return drain(run).then(() => results);
  const options = {
    workerData: {viscobookModule: pathToFileURL(compiled(module)).href, name: run.name},
    // The flags of a program that uses the library, such as --eval, are not for these threads.
    execArgv: [],
    // Drawing makes much short-lived garbage, which a larger young generation collects far less often.
    resourceLimits: {maxYoungGenerationSizeMb: 192}
  };
  const workers = Array.from({length: threads}, () => new Worker(compiled("lib/files/threads.js"), options));
  const inWorker = (worker: Worker) => async (task: Task) => {
    worker.postMessage(task);
    return (await once(worker, "message"))[0];
  };
  await Promise.all(workers.map((worker) => drain(inWorker(worker)))).finally(() =>
    Promise.all(workers.map((worker) => worker.terminate()))
  );
  return results;
}

if (!isMainThread && workerData?.viscobookModule)
  parentPort!.on("message", async (task) => {
    const module = await import(workerData.viscobookModule);
    parentPort!.postMessage(await module[workerData.name](task));
  });
