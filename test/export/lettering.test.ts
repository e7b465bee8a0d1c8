import {range} from "d3";
import {create} from "fontkit";
import {expect, test} from "vitest";
import {PLAIN} from "../../lib/export/pdf/lettering.js";
import {Pen} from "../../lib/export/pdf/pen.js";
import {loadFonts} from "../../lib/files/fonts.js";

const fonts = await loadFonts();

test.each(["regular", "bold"])("the %s font has every character that is set without a check", (weight) => {
  const font = create(fonts[weight]);
  const plain = range(0x10000).filter((code) => PLAIN.test(String.fromCodePoint(code)));
  expect(plain).toContain("φ".codePointAt(0));
  expect(plain.filter((code) => !font.hasGlyphForCodePoint(code))).toEqual([]);
});

test.each(["AVATAR  To. 1.5×10⁻³ Hz ", "Béton\u00a0bitumineux", ""])("“%s” is as wide as pdfkit sets it", (text) => {
  const pen = new Pen(fonts, {});
  expect(pen.widthOf(text, {size: 9})).toBeCloseTo(pen.document.font(fonts.regular, 9).widthOfString(text), 6);
});
