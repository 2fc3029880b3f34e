// Cleaning up when the process is told to stop, as by Ctrl-C or Ctrl-\.

const SIGNALS = ["SIGINT", "SIGQUIT", "SIGTERM", "SIGHUP"] as const;

const cleanUps = new Set<() => void>();

/** Returns a function that calls this off. */
export function onInterrupt(cleanUp: () => void): () => void {
  if (cleanUps.size === 0) for (const signal of SIGNALS) process.on(signal, stop);
  cleanUps.add(cleanUp);
  return () => {
    if (cleanUps.delete(cleanUp) && cleanUps.size === 0) stopListening();
  };
}

function stop(signal: NodeJS.Signals): void {
  // The newest work is undone first: a program is stopped before its folder is removed.
  for (const cleanUp of [...cleanUps].reverse()) cleanUp();
  // With no listener left, the signal ends the process, so that a calling shell sees it.
  stopListening();
  process.kill(process.pid, signal);
}

function stopListening(): void {
  for (const signal of SIGNALS) process.off(signal, stop);
}
