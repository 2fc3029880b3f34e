import { expect, test } from "vitest";
import { readHours } from "../../src/read/hours/hours.js";
import { momentText, readMoment } from "../../src/read/moment.js";

/** Each weekday's hours, and then those of each date. */
function spelled(text) {
  const { week, dates } = readHours(text, "--hours");
  const hours = (spans) => spans.map((span) => span.map((time) => time / 3600).join("-")).join();
  return [
    ...week.map(hours),
    ...[...dates].map(([day, spans]) => `${momentText(day).slice(5, 10)}=${hours(spans)}`),
  ].join("|");
}

test.each([
  "Mon-Fri 06:00-22:00",
  "mon – FRI 6:00 — 22:00",
  "Monday to Friday: 6am-10pm;",
  "Mo.-Fr. 06.00-22.00 Uhr",
  "lunes a viernes 6-22",
  "lun-ven 6h-22h00",
  "Пн-Пт 6:00-22:00",
  "月～金　6：00～22：00",
  "周一-周五 06:00-22:00",
  "Mon,Tue, Wed and Thurs-Fri 06:00-22:00",
  "06:00-22:00; Sat-Sun off",
  "daily 06:00-22:00, Sat,Sun closed",
])("reads %j", (text) => {
  expect(spelled(text)).toBe("6-22|6-22|6-22|6-22|6-22||");
});

test.each([
  ["Mon 14:00-22:00,6:00-12:00; Tue 08:00-12:00,01:00-05:00", "14-22,6-12|8-12,1-5|||||"],
  ["Mon-Tue 08:00-12:00; Mon,Tue 13:00-17:00; Mon-Tue 18-20", "8-12,13-17,18-20|8-12,13-17,18-20|||||"],
  ["2026-12-24 8-12; 2026-12-24 13-17", "|||||||12-24=8-12,13-17"],
  ["Mon-Tue 6-14; Tue-Wed 14-18 extra; Tue 20-21 Extra", "6-14|6-14,14-18,20-21|14-18||||"],
  ["24/7; Sun off", "0-24|0-24|0-24|0-24|0-24|0-24|"],
  ["24x7; 24/7/2026 off", "0-24|0-24|0-24|0-24|0-24|0-24|0-24|07-24="],
  ["Sat-Mon 22:00-06:00", "22-30|||||22-30|22-30"],
  ["Mon-Tue 06:00-12:00,12:30-24:00; Tue 06:00-06:00", "6-12,12.5-24|6-30|||||"],
  ["2026-12-24 - 26.12.2026 off; 2026-12-24 6-12; Mon 6-14", "6-14|||||||12-24=6-12|12-25=|12-26="],
  ["2026-12-24-2026-12-25,2026-12-31 6-12", "|||||||12-24=6-12|12-25=6-12|12-31=6-12"],
])("reads %j", (text, hours) => {
  expect(spelled(text)).toBe(hours);
});

test.each([
  ["Mon-Fri 6-22; Sat", '"Sat" needs either times or "off"'],
  ["Mon-Fri 6-22; Sot 6-12", '"Sot 6-12" has "Sot", which is no weekday'],
  ["Mon 06:00-25:00", '"25:00"'],
  ["Mon 24:00-06:00", '"24:00"'],
  ["Mon 06:00", '"Mon 06:00" cannot be read'],
  ["Mon-Fri 9-5", "12-hour clock"],
  ["8:00-12:00, 1:00-5:00", "12-hour clock"],
  ["Mon 8am-12pm,1-5", "12-hour clock"],
  ["6-12, 7:00-10:00", "12-hour clock"],
  ["Sat 6-12; Mon 6-22, 12:00-12:30 off", "Put a semicolon"],
  ["Mon-Fri 1-5pm", "12-hour clock"],
  ["Mon-Fri 6-14; Mon-Fri 13-22", '"Mon-Fri 6-14" is wholly replaced'],
  ["Mon-Fri 8:00-12:00; Mon-Fri 1:00-5:00", "12-hour clock"],
  ["6-22; Sat extra", 'times before "extra"'],
  ["24/8", "cannot be read"],
  ["Sat 6-12; 6-22", '"Sat 6-12" is wholly replaced'],
  ["6-22; 2026-02-30 off", "is no real date"],
  ["6-22; 03/04/2026 off", "two ways"],
  ["6-22; 2026-12-26..2026-12-24 off", "a range that does not run"],
  ["2026-01-01..2099-01-01 6-22", "limit of 10,000"],
  ["2026-12-25 off", "no open time"],
  ["", "no open time"],
])("refuses %j", (text, message) => {
  expect(() => readHours(text, "--hours")).toThrow(message);
});

test.each([
  "2027-01-18 6:00",
  "18.01.2027 06:00",
  "1/18/2027 6:00 AM",
  "Mon 18 Jan 2027, 6am",
  "18.1.2027 6.00",
  "2027年1月18日 06:00",
])("work may begin at %j", (text) => {
  expect(momentText(readMoment(text, "--at"))).toBe("2027-01-18T06:00");
});

test("a start with two readings is refused, unless the order of dates is given", () => {
  expect(() => readMoment("03/04/2027 06:00", "--at")).toThrow("could be 2027-04-03 or 2027-03-04");
  expect(momentText(readMoment("03/04/2027 06:00", "--at", "month-first"))).toBe("2027-03-04T06:00");
});

test.each([
  ["Mon-Sat 06:00-14:00; Mon-Fri 14:00-22:00", 'replaces "Mon-Sat 06:00-14:00"'],
  ["Mon-Fri 06:00-14:00; 2026-03-04 14:00-18:00", 'does not add to it. To add to the hours, write "extra"'],
  ["Mon-Fri 06:00-14:00; 2026-03-04 14:00-18:00 extra; 2026-03-04 15:00-16:00 off", /^$/],
  ["Mon-Fri 06:00-22:00; 2026-03-04 1:00-3:00 off", "closes no working time"],
  ["Mon-Fri 06:00-22:00; Fri 06:00-12:00; Thu 05:00-21:00; Wed off; 2026-03-07 08:00-12:00", /^$/],
  ["Mon 22:00-06:00; 2026-03-03 01:00-03:00 off", /^$/],
])("%j has the note %s", (text, note) => {
  expect(
    readHours(text, "--hours")
      .notes.map((each) => each.text)
      .join(),
  ).toMatch(note);
});
