// A thread of each worker, which still runs when the worker is stuck in a loop.
import { writeSync } from 'node:fs';
import { workerData } from 'node:worker_threads';

const WATCH_MS = 25;

const mebibytes = workerData as number;
const parent = process.ppid;

setInterval(() => {
  // Node's own limit counts the heap alone, and typed arrays lie outside it.
  const isTooLarge = process.memoryUsage.rss() > mebibytes * 2 ** 20;
  if (!isTooLarge && process.ppid === parent) return;
  try {
    if (isTooLarge) writeSync(2, `A worker passed --max-memory, ${mebibytes} MiB.\n`);
  } finally {
    process.kill(process.pid, 'SIGKILL');
  }
}, WATCH_MS);
