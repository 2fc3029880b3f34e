// Python: a program with its own main, or a module with the function.

import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { IS_WINDOWS } from "../process.js";
import {
  failureOf,
  type Language,
  mentionsFunction,
  noFunction,
  runTool,
  type Tool,
} from "./language.js";

const PYTHON: Tool = {
  variable: "PYTHON",
  usual: IS_WINDOWS ? "python" : "python3",
  from: "Python 3",
  version: ["--version", /Python 3/],
};

/** Takes the file, and "main", "function" or "check". A thread has a large stack on every system. */
const MAIN = `import atexit, os, sys, threading, types
path, entry = sys.argv[1:]
sys.argv = [path]
# On Windows a pipe would get the ANSI code page.
sys.stderr.reconfigure(encoding="utf-8", errors="backslashreplace")
sys.path[0] = os.path.dirname(path)

def end_fork():
    """Runs after the solution's threads and exit handlers. Freeing all of Python would take longer than the test."""
    vars(sys.modules["solution"]).clear()
    sys.stdout.flush()
    os._exit(0)

def own_test():
    """Every test but the last goes to a fork, one after another."""
    numbers = list(map(int, sys.stdin.buffer.read().split()))
    while len(numbers) > 2 * numbers[0] + 1:
        end = 2 * numbers[0] + 1
        if os.fork() == 0:
            atexit.register(end_fork)
            return numbers[:end]
        if os.wait()[1]:
            sys.exit(1)
        del numbers[:end]
    return numbers

test = own_test() if entry == "function" else None

def run():
    with open(path, "rb") as file:
        code = compile(file.read(), path, "exec")
    if entry == "check":
        return sys.stdout.buffer.write(os.fsencode(sys.executable))
    module = types.ModuleType("__main__" if entry == "main" else "solution")
    module.__file__ = path
    sys.modules[module.__name__] = module
    if entry == "main":
        return exec(code, module.__dict__)
    n = test[0]
    # What a module prints as it loads is left over from trying it.
    output, sys.stdout = sys.stdout, sys.stderr
    try:
        exec(code, module.__dict__)
    except (EOFError, ValueError, IndexError, SystemExit):
        # So is a main of its own, which now finds no input.
        if not hasattr(module, "plan_roller_coaster"):
            raise
    sys.stdout = output
    owners = (each() for each in vars(module).values() if isinstance(each, type) and hasattr(each, "plan_roller_coaster"))
    solve = getattr(module, "plan_roller_coaster", None) or getattr(next(owners, None), "plan_roller_coaster", None)
    if not solve:
        sys.stderr.write(NOT_FOUND)
        sys.exit(1)
    takes_n = hasattr(solve, "__code__") and solve.__code__.co_varnames[0] in ("n", "N")
    print(solve(*[n] * takes_n, test[1::2], test[2::2]))

def guarded():
    try:
        run()
    except SystemExit as stop:
        if stop.code:
            sys.stdout.flush()
            os._exit(stop.code if isinstance(stop.code, int) else 1)
    except BaseException as error:
        import traceback
        frames = error.__traceback__.tb_next.tb_next
        traceback.print_exception(type(error), error, frames, limit=-8)
        os._exit(1)

sys.setrecursionlimit(2_000_000)
threading.stack_size(255 << 20)
thread = threading.Thread(target=guarded)
thread.start()
thread.join()
`;

export const python: Language = async function* (source) {
  const main = join(source.folder, "railroad_main.py");
  writeFileSync(main, `NOT_FOUND = ${JSON.stringify(noFunction(source).compileError)}\n${MAIN}`);
  const args = ["-B", main, source.file];
  const checked = await runTool(
    PYTHON,
    [...args, "check"],
    source.folder,
    ({ exit, output }) => exit === 0 && existsSync(output.trim()),
  );
  if (checked.exit !== 0) return yield failureOf(checked);
  // The interpreter itself starts far sooner than a version manager's shim does.
  const command = [checked.output.trim(), ...args];
  const mayRead =
    /input|stdin|open\(|read\(/.test(source.text) ||
    /^\s*(from|import) .*\bmain\b/m.test(source.text);
  if (!mayRead && !mentionsFunction(source)) yield noFunction(source);
  if (mayRead) yield { command: [...command, "main"], entry: "main" };
  if (mentionsFunction(source))
    yield { command: [...command, "function"], entry: "function", takesMany: !IS_WINDOWS };
};
