// Java: a program with its own main, or the contest's class railroad with the task's method.

import { isUtf8 } from "node:buffer";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { STACK_KB } from "../timed-run.js";
import { failureOf, type Language, mentionsFunction, noFunction, runTool } from "./language.js";

/** Takes "main" or "function", then the solution's classes, and calls the first that has that. */
const MAIN = `import java.io.*;
import java.lang.reflect.*;

public class RailroadMain {
  public static void main(String[] args) throws Throwable {
    String wanted = args[0].equals("main") ? "main" : "plan_roller_coaster";
    for (int i = 1; i < args.length; i++) {
      for (Method method : Class.forName(args[i], false, RailroadMain.class.getClassLoader()).getDeclaredMethods()) {
        if (!method.getName().equals(wanted)) continue;
        method.setAccessible(true);
        try {
          if (wanted.equals("main")) method.invoke(null, (Object) new String[0]);
          else System.out.println(call(method));
        } catch (InvocationTargetException wrapped) {
          throw wrapped.getCause();
        }
        return;
      }
    }
    throw new NoSuchMethodError(wanted);
  }

  static Object call(Method method) throws Exception {
    StreamTokenizer in = new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));
    int n = next(in);
    int[] s = new int[n], t = new int[n];
    for (int i = 0; i < n; i++) {
      s[i] = next(in);
      t[i] = next(in);
    }
    Object owner = null;
    if (!Modifier.isStatic(method.getModifiers())) {
      Constructor<?> constructor = method.getDeclaringClass().getDeclaredConstructor();
      constructor.setAccessible(true);
      owner = constructor.newInstance();
    }
    return method.getParameterCount() == 3 ? method.invoke(owner, n, s, t) : method.invoke(owner, s, t);
  }

  static int next(StreamTokenizer in) throws IOException {
    in.nextToken();
    return (int) in.nval;
  }
}
`;

/** Editors save UTF-8, perhaps with a byte-order mark that the compiler refuses, or else Latin-1. */
function decoded(bytes: Buffer): string {
  return isUtf8(bytes) ? new TextDecoder().decode(bytes) : bytes.toString("latin1");
}

export const java: Language = async function* (source) {
  const { file, text, folder } = source;
  const code = decoded(readFileSync(file));
  // The compiler insists that a public class has its file's name.
  const name =
    /^\s*public\s+(?:final\s+)?class\s+([^\s{</]+)/m.exec(code)?.[1] ?? basename(file, ".java");
  const [copy, main, classes] = [`${name}.java`, "RailroadMain.java", "classes"].map((each) =>
    join(folder, each),
  );
  writeFileSync(copy, code);
  writeFileSync(main, MAIN);
  mkdirSync(classes);
  const compiled = await runTool(
    "JAVAC",
    "javac",
    ["-J-XX:-UsePerfData", "-encoding", "UTF-8", "-nowarn", "-d", classes, copy, main],
    folder,
  );
  if (compiled.exit !== 0)
    return yield failureOf({ ...compiled, errors: compiled.errors.replaceAll(copy, file) });

  const names = readdirSync(classes, { recursive: true, encoding: "utf8" })
    .filter((each) => each.endsWith(".class") && each !== "RailroadMain.class")
    .map((each) => each.slice(0, -".class".length).replace(/[\\/]/g, "."))
    .sort((a, b) => Number(b.endsWith(name)) - Number(a.endsWith(name)));
  const home = /java\.home = (.*)/.exec(
    (
      await runTool(
        "JAVA",
        "java",
        ["-XX:-UsePerfData", "-XshowSettings:properties", "-version"],
        folder,
      )
    ).errors,
  );
  const runtime = home ? join(home[1].trim(), "bin", "java") : "java";
  const flags = [
    `-Xss${STACK_KB}k`,
    "-XX:+UseSerialGC",
    "-XX:-UsePerfData",
    "-DONLINE_JUDGE=true",
    "-DEVAL=true",
  ];
  const command = (entry: string): string[] => [
    runtime,
    ...flags,
    "-cp",
    classes,
    "RailroadMain",
    entry,
    ...names,
  ];

  const hasMain = /\bvoid\s+main\s*\(/.test(text);
  if (hasMain) yield { command: command("main"), entry: "main" };
  if (mentionsFunction(source)) yield { command: command("function"), entry: "function" };
  else if (!hasMain) yield noFunction(source);
};
