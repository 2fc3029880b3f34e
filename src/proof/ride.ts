// Rides a design by the task's rules, and reports each rule that it breaks. O(n).

const MOST_PROBLEMS = 20;

export interface Ride {
  /** Metres of track, as far as the design could be ridden. */
  total: number;
  problems: string[];
}

type Numbers = ArrayLike<number>;
type Report = (problem: string) => void;

/** Without `tracks`, each track is as short as the next section allows. */
export function ride(s: Numbers, t: Numbers, order: Numbers, tracks?: Numbers): Ride {
  const problems: string[] = [];
  let found = 0;
  const report: Report = (problem) => {
    if (++found <= MOST_PROBLEMS) problems.push(problem);
  };

  checkOrder(order, s.length, report);
  const gaps = Math.max(0, order.length - 1);
  if (tracks && tracks.length !== gaps) {
    report(`The order needs a track between each two sections: ${gaps}, not ${tracks.length}.`);
  }

  let total = 0;
  for (let step = 1; step < order.length; step++) {
    const from = order[step - 1];
    const to = order[step];
    if (!isSection(from, s.length) || !isSection(to, s.length)) continue;
    if (tracks && step > tracks.length) break;
    const track = tracks ? tracks[step - 1] : Math.max(0, t[from] - s[to]);
    const fault = trackFault(track, t[from], s[to]);
    if (fault) report(`Step ${step + 1}, from section ${from} to section ${to}: ${fault}.`);
    if (isLength(track)) total += track;
  }

  if (found > MOST_PROBLEMS) problems.push(`And ${found - MOST_PROBLEMS} more.`);
  return { total, problems };
}

function checkOrder(order: Numbers, sections: number, report: Report): void {
  const usedAt = new Int32Array(sections);
  for (let step = 1; step <= order.length; step++) {
    const section = order[step - 1];
    if (!isSection(section, sections)) {
      report(`Step ${step}: there is no section ${section}; the ${sections} are numbered from 0.`);
    } else if (usedAt[section] > 0) {
      report(`Step ${step}: section ${section} was already used at step ${usedAt[section]}.`);
    } else {
      usedAt[section] = step;
    }
  }
  usedAt.forEach((step, section) => {
    if (step === 0) report(`Section ${section} is never used.`);
  });
}

function trackFault(track: number, exitSpeed: number, limit: number): string | undefined {
  if (!isLength(track)) return `a track is a whole number of metres, 0 or more, not ${track}`;
  const speed = exitSpeed - track;
  if (speed < 1) return `${track} m of track stops a train that leaves at ${exitSpeed} km/h`;
  if (speed > limit) return `the train enters at ${speed} km/h, over the limit of ${limit}`;
  return undefined;
}

function isSection(value: number, sections: number): boolean {
  return isLength(value) && value < sections;
}

function isLength(value: number): boolean {
  return Number.isInteger(value) && value >= 0;
}
