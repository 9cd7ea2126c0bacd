/** Firefox and WebKit, as the system has them, behind one small interface. Playwright drives only its own builds. */
import {spawn} from "node:child_process";
import {once} from "node:events";
import {createServer} from "node:net";
import {launch} from "puppeteer-core";
import {globSync} from "tinyglobby";
import {vi} from "vitest";
import {findFirefox} from "../install-browser.js";
import {projectFolder} from "./sites.js";

export async function openFirefox() {
  const defaultViewport = {width: 1280, height: 800};
  const browser = await launch({browser: "firefox", executablePath: findFirefox(), defaultViewport, timeout: 120_000});
  const page = await browser.newPage();
  page.setDefaultTimeout(120_000);
  return {
    goto: (url) => page.goto(url),
    evaluate: (expression) => page.evaluate(expression),
    enter: (selector, text) => page.type(selector, `${text}\n`),
    close: () => browser.close()
  };
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const {port} = server.address();
  await once(server.close(), "close");
  return port;
}

/** WebKitGTK, which shares its engine with Safari, through WebDriver on a virtual display. */
export async function openWebKit() {
  const port = await freePort();
  const driver = spawn("xvfb-run", ["-a", "WebKitWebDriver", `--port=${port}`, "--host=127.0.0.1"], {
    env: {...process.env, HOME: projectFolder("webkit-home")},
    stdio: "ignore",
    detached: true
  });
  // The display, the driver and the browser are one process group.
  const stop = () => process.kill(-driver.pid);
  async function send(method, path, body?) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {method, body: JSON.stringify(body)});
    const {value} = await response.json();
    if (!response.ok) throw new Error(`WebDriver's ${path}: ${value.error} ${value.message}`);
    return value;
  }
  try {
    await vi.waitFor(() => send("GET", "/status"), {timeout: 60_000, interval: 100});
    const [binary] = globSync("{,*/}webkit2gtk-4.?/MiniBrowser", {cwd: "/usr/lib", absolute: true, deep: 3});
    const capabilities = {alwaysMatch: {"webkitgtk:browserOptions": {binary, args: ["--automation"]}}};
    const session = `/session/${(await send("POST", "/session", {capabilities})).sessionId}`;
    await send("POST", `${session}/window/rect`, {width: 1280, height: 800});
    return {
      goto: (url) => send("POST", `${session}/url`, {url}),
      evaluate: (expression) => send("POST", `${session}/execute/sync`, {script: `return ${expression}`, args: []}),
      async enter(value, text) {
        const [element] = Object.values(await send("POST", `${session}/element`, {using: "css selector", value}));
        await send("POST", `${session}/element/${element}/value`, {text: `${text}\uE007`});
      },
      close: () => send("DELETE", session).finally(stop)
    };
  } catch (error) {
    stop();
    throw error;
  }
}
