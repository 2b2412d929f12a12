/** Usage: node firefox.mjs FIREFOX URL. Runs the function on standard input in that page, and prints its result. */

import { text } from "node:stream/consumers";
import puppeteer from "puppeteer-core";

const [executablePath, url] = process.argv.slice(2);
const browser = await puppeteer.launch({ browser: "firefox", executablePath });
try {
  const page = await browser.newPage();
  await page.goto(url);
  console.log(JSON.stringify(await page.evaluate(`(${await text(process.stdin)})()`)));
} finally {
  await browser.close();
}
