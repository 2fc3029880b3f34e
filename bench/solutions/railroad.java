// A right solution, as a student might write it. Its total is in a static field, which the contest allows.

import java.util.*;

public class railroad {
  static long total;
  static int[] parent;

  static boolean join(int a, int b) {
    for (; a != parent[a]; a = parent[a]) parent[a] = parent[parent[a]];
    for (; b != parent[b]; b = parent[b]) parent[b] = parent[parent[b]];
    parent[a] = b;
    return a != b;
  }

  public long plan_roller_coaster(int[] s, int[] t) {
    int n = s.length, m = 0;
    int[] speeds = Arrays.copyOf(s, 2 * n + 1);
    System.arraycopy(t, 0, speeds, n, n);
    speeds[2 * n] = 1;
    Arrays.sort(speeds);
    for (int speed : speeds) if (m == 0 || speed != speeds[m - 1]) speeds[m++] = speed;
    parent = new int[m];
    for (int i = 0; i < m; i++) parent[i] = i;
    int[] change = new int[m];
    for (int i = 0; i < n; i++) {
      int from = Arrays.binarySearch(speeds, 0, m, s[i]), to = Arrays.binarySearch(speeds, 0, m, t[i]);
      change[from]++;
      change[to]--;
      join(from, to);
    }
    long[] gaps = new long[m - 1];
    for (int i = 0, flow = -1; i + 1 < m; i++) {
      long width = speeds[i + 1] - speeds[i];
      flow += change[i];
      if (flow != 0) join(i, i + 1);
      total += Math.max(0, flow) * width;
      gaps[i] = width << 20 | i;
    }
    Arrays.sort(gaps);
    for (long gap : gaps) if (join((int) gap & 0xfffff, ((int) gap & 0xfffff) + 1)) total += gap >> 20;
    return total;
  }
}
