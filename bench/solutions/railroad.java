// The method of baseline.cpp. Its total is in a static field, which the contest allows.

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

  // An event or a gap is one number: what it is sorted by, and then its index.
  static long pack(long key, int index) { return key << 20 | index; }
  static int indexOf(long packed) { return (int) packed & 0xfffff; }

  public long plan_roller_coaster(int[] s, int[] t) {
    int n = s.length, count = 0;
    long[] events = new long[2 * n + 2], gaps = new long[2 * n + 1];
    parent = new int[n + 1];
    for (int i = 0; i <= n; i++) {
      parent[i] = i;
      events[2 * i] = pack(i < n ? s[i] : 1000000000, 2 * i);
      events[2 * i + 1] = pack(i < n ? t[i] : 1, 2 * i + 1);
    }
    Arrays.sort(events);
    for (int i = 0, flow = 0; i + 1 < events.length; i++) {
      long width = (events[i + 1] >> 20) - (events[i] >> 20);
      flow += events[i] % 2 == 0 ? 1 : -1;
      total += Math.max(0, flow) * width;
      if (flow != 0 || width == 0) join(indexOf(events[i]) / 2, indexOf(events[i + 1]) / 2);
      else gaps[count++] = pack(width, i);
    }
    Arrays.sort(gaps, 0, count);
    for (int k = 0; k < count; k++) {
      int i = indexOf(gaps[k]);
      if (join(indexOf(events[i]) / 2, indexOf(events[i + 1]) / 2)) total += gaps[k] >> 20;
    }
    return total;
  }
}
