/**
 * Entry point of Framework's child process. A separate process lets Framework load and render in parallel with the
 * pipeline, and isolates its logging, signal handlers and caches.
 */
import {answerCalls} from "../processes/answer-calls.js";
import {frameworkService} from "./framework-service.js";
import {fetchInstalled} from "./installed-packages.js";

globalThis.fetch = (url) => fetchInstalled(String(url), process.cwd());
answerCalls(frameworkService());
