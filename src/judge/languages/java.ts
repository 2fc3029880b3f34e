// Java: a program with its own main, or the contest's class railroad with the task's method.

import { isUtf8 } from "node:buffer";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import type { Ended } from "../process.js";
import { STACK_KB } from "../timed-run.js";
import {
  failureOf,
  type Language,
  mentionsFunction,
  noFunction,
  runTool,
  type Tool,
} from "./language.js";

const FROM = "a Java Development Kit (JDK)";
const JAVAC: Tool = {
  variable: "JAVAC",
  usual: "javac",
  from: FROM,
  version: ["-version", /javac \d/],
};
const JAVA: Tool = {
  variable: "JAVA",
  usual: "java",
  from: FROM,
  version: ["-version", /version "\d/],
};

/** Takes "main" or "function", then the solution's classes, and calls the first that has that. */
const MAIN = `import java.io.*;
import java.lang.reflect.*;
import java.net.*;

public class RailroadMain {
  public static void main(String[] args) throws Throwable {
    ClassLoader usual = RailroadMain.class.getClassLoader();
    try {
      if (args[0].equals("main")) {
        find("main", args, usual).invoke(null, (Object) new String[0]);
        return;
      }
      // Each later test has a class loader of its own, and so static fields of its own.
      ClassLoader loader = usual;
      for (int n; (n = nextNumber()) > 0; loader = null) {
        if (loader == null) {
          URL[] classes = {RailroadMain.class.getProtectionDomain().getCodeSource().getLocation()};
          loader = new URLClassLoader(classes, usual.getParent());
        }
        System.out.println(call(find("plan_roller_coaster", args, loader), n));
      }
    } catch (InvocationTargetException wrapped) {
      throw wrapped.getCause();
    }
  }

  static Method find(String wanted, String[] args, ClassLoader loader) throws Exception {
    for (int i = 1; i < args.length; i++) {
      for (Method method : Class.forName(args[i], false, loader).getDeclaredMethods()) {
        if (!method.getName().equals(wanted)) continue;
        method.setAccessible(true);
        return method;
      }
    }
    throw new NoSuchMethodError(wanted);
  }

  static Object call(Method method, int n) throws Exception {
    int[] s = new int[n], t = new int[n];
    for (int i = 0; i < n; i++) {
      s[i] = nextNumber();
      t[i] = nextNumber();
    }
    Object owner = null;
    if (!Modifier.isStatic(method.getModifiers())) {
      Constructor<?> constructor = method.getDeclaringClass().getDeclaredConstructor();
      constructor.setAccessible(true);
      owner = constructor.newInstance();
    }
    return method.getParameterCount() == 3 ? method.invoke(owner, n, s, t) : method.invoke(owner, s, t);
  }

  // Java's own readers take a lock for each character, and that time would count as the solution's.
  static final byte[] buffer = new byte[1 << 16];
  static int at, end;

  /** 0 where the input ends. */
  static int nextNumber() throws IOException {
    for (int number = 0; ; ) {
      if (at >= end) {
        at = 0;
        if ((end = System.in.read(buffer)) < 0) return number;
      }
      int digit = buffer[at++] - '0';
      if (digit >= 0) number = 10 * number + digit;
      else if (number > 0) return number;
    }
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
    JAVAC,
    ["-J-XX:-UsePerfData", "-encoding", "UTF-8", "-nowarn", "-d", classes, copy, main],
    folder,
    ({ exit }) => exit === 0 && readdirSync(classes).length > 0,
  );
  if (compiled.exit !== 0)
    return yield failureOf({ ...compiled, errors: compiled.errors.replaceAll(copy, file) });

  const names = readdirSync(classes, { recursive: true, encoding: "utf8" })
    .filter((each) => each.endsWith(".class") && each !== "RailroadMain.class")
    .map((each) => each.slice(0, -".class".length).replace(/[\\/]/g, "."))
    .sort((a, b) => Number(b.endsWith(name)) - Number(a.endsWith(name)));
  const homeIn = ({ errors }: Ended): RegExpExecArray | null => /java\.home = (.*)/.exec(errors);
  const settings = ["-XX:-UsePerfData", "-XshowSettings:properties", "-version"];
  const home = homeIn(await runTool(JAVA, settings, folder, (ended) => !!homeIn(ended)));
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
  if (mentionsFunction(source))
    yield { command: command("function"), entry: "function", takesMany: true };
  else if (!hasMain) yield noFunction(source);
};
