const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Cleans up if the process is told to stop, and then stops. Returns a function that calls this off. */
export function onInterrupt(cleanUp: () => void): () => void {
  const forget = (): void => {
    for (const signal of SIGNALS) process.off(signal, stop);
  };
  const stop = (signal: NodeJS.Signals): void => {
    forget();
    cleanUp();
    // With no listener left, the signal ends the process, so that a calling shell sees it.
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
  };
  // The newest work is undone first: a program is stopped before its folder is removed.
  for (const signal of SIGNALS) process.prependListener(signal, stop);
  return forget;
}
