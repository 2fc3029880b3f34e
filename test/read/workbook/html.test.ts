import { describe, expect, test } from "vitest";
import { gridOf, textOf } from "./making.js";

describe("HTML", () => {
  test.each(
    Object.entries({
      "omitted end tags": ["<tr><td><font>1<td><b>2<tbody><td>3<th>4", "1|2 / 3|4"],
      "a field before the first cell": ['<tr><input value="9"><td>1</td><td>2</td></tr>', "1|2"],
      entities: ["<tr><td>M&aacute;q &deg;F &#241;&#x6f22;&amp", "Máq °F ñ漢&"],
      "a table in a cell": ["<tr><td>1<td><table><tr><td>a<td>b</table><tr><td>2<td>c", "1|a\nb / 2|c"],
      "a table that only frames another": ["<tr><td><table><tr><td>1<td>2<tr><td>3<td>4</table>", "1|2 / 3|4"],
      spans: ["<tr><td rowspan=9>1<td colspan=2>2<td>3<tr><td>4<td>5<tbody><tr><td>6", "1|2||3 / |4|5| / 6|||"],
      "styled pieces": ["<tr><td><b>1</b><span class=x>2</span>.<i>5</i><td>m<sup>2</sup>", "12.5|m2"],
      "pieces that are no one number": [
        "<tr><td><s>1</s> 200<td>15<sup>1</sup><td>1<br>5<td><p>1<p>5<td><span style='display:none'>0</span>5",
        "1\n200|15\n1|1\n5|1\n5|0\n5",
      ],
      "scripts and comments": ["<tr><td>1<script>x='<td>'</script><!-- <td>9 --><td>2", "1|2"],
      "a hidden cell, which takes no place": ["<tr><td>a<td>b<tr><td style='display:none'>9<td>1<td>2", "a|b| / 1|2|9"],
      "exact values": [
        '<tr><td x:num="5.4">5<td x:num="46100">3/19/26<td x:num="7">007<td x:num>8<td x:num=".03125">0:45<td x:num="3">##',
        "5.4|3/19/26|007|8|0:45|3",
      ],
    }),
  )("with %s", async (_, [rows, expected]) => {
    expect(await textOf(`<table>${rows}</table>`)).toBe(expected);
  });

  test("hides rows and columns by style, class or attribute", async () => {
    const rows =
      "<tr><td>1<td>1<td>1<td>1<tr class='a gone'><td>2<tr hidden><td>3<tbody style='DISPLAY: none'><tr><td>4";
    const grid = await gridOf(`<style>p{} tr.gone {display:none}</style><table><col><col hidden span=2>${rows}`);
    expect([[...grid.hiddenLines], [...grid.hiddenColumns]].join(" ")).toBe("2,3,4 1,2");
  });

  test.each(['<link rel="stylesheet" href="a.css">', "<script>x=1</script>", "<b>Jobs</b>"])(
    "may open with %s",
    async (tag) => {
      expect(await textOf(`${tag}\n<table><tr><td>1<td>2</table>`)).toBe("1|2");
    },
  );

  test("in a web archive is refused with how to save it", async () => {
    const archive =
      'MIME-Version: 1.0\r\nContent-Type: multipart/related; boundary="x"\r\n\r\n--x\r\n<table><tr><td>1<td>2</table>';
    await expect(gridOf(archive)).rejects.toThrow(/MHTML.*save it as/);
  });

  test("is in the encoding that it declares", async () => {
    const html = '<meta charset="windows-1251"><table><tr><td>\xc2\xe0\xeb<td>1';
    expect(await textOf(Buffer.from(html, "latin1"))).toBe("Вал|1");
  });
});
